import { monthsAfter, type Month } from "../market/calendar-date";
import type { DeletionReason } from "../market/line";
import type { ReviewDates } from "../rulebook/review-calendar";
import { findScreen } from "../rulebook/find-screen";
import type { AssessedLine } from "./lines/assessed-line";
import { fails, type RuleName } from "./evidence";
import type { ReviewInput } from "./review-input";
import type { RegionOutcome } from "./review-result";
import type { Weighting } from "./weighting/weigh-lines";
import type { Handover } from "./handover";

const REASONS: Partial<Record<RuleName, DeletionReason>> = {
  surveillance: "surveillance",
  "trading-days": "trading",
};

/** Undefined if the rules carry nothing from one review to the next. */
export function handoverFrom(
  input: ReviewInput,
  dates: ReviewDates,
  lines: readonly AssessedLine[],
  regions: readonly RegionOutcome[] = [],
): (after: Weighting) => Handover | undefined {
  const liquidity =
    input.rulebook.assumptions.liquidityWindow === "last-calendar-year"
      ? liquidityResults(lines, input.review)
      : [];
  const restricted = (input.holders ? lines : []).flatMap(({ line, evidence }) =>
    evidence.flatMap(({ rule, outcome, about = "" }) =>
      rule === "restricted-holding" && outcome === "applied" ? { id: line.id, holder: about } : [],
    ),
  );
  const levels = regions.flatMap(({ id, due, levels: own }) =>
    due === "full" && own
      ? { region: id, ...own.entry }
      : (input.handover?.levels?.filter(({ region }) => region === id) ?? []),
  );
  const listed = new Set(input.handover?.deletions ? lines.map(({ line }) => line.id) : []);
  const unlisted = input.handover?.deletions?.filter(({ id }) => !listed.has(id)) ?? [];
  const barrable = lines.filter(
    ({ deletion, member, evidence }) => deletion ?? (member && evidence.some(fails)),
  );

  return (after) => {
    const out = new Map(barrable.map((line) => [line.line.id, line]));
    for (const { held } of after.lines) out.delete(held.id);
    const carried = {
      deletions: deletions(input, dates, [...out.values()], unlisted),
      liquidity,
      restricted,
      levels,
    };
    const filled = Object.entries(carried).filter(([, list]) => list.length > 0);
    return filled.length > 0 ? { review: input.review, ...Object.fromEntries(filled) } : undefined;
  };
}

type Deletions = NonNullable<Handover["deletions"]>;

/** A deletion is carried until the line returns, or has been fully reviewed once with its bar behind it. */
function deletions(
  { rulebook, events }: ReviewInput,
  dates: ReviewDates,
  out: readonly AssessedLine[],
  unlisted: Deletions,
): Deletions {
  const bars = findScreen(rulebook, "re-entry-bar")?.reasons ?? {};
  const fresh = out.flatMap(({ line, member, evidence }) => {
    const reason =
      member &&
      evidence
        .filter(fails)
        .flatMap(({ rule }) =>
          rule === "event"
            ? (events?.gone.find(({ id }) => id === line.id)?.reason ?? [])
            : (REASONS[rule] ?? []),
        )
        .find((found) => bars[found] ?? bars.any);
    return reason ? { id: line.id, on: dates.lastClose, reason } : [];
  });
  const given = out.flatMap(({ line, deletion, member }) =>
    deletion && !member ? { id: line.id, ...deletion } : [],
  );
  const waiting = new Set(out.filter(({ reviewed }) => !reviewed).map(({ line }) => line.id));
  const inForce = [...given, ...unlisted].filter(({ id, on, reason }) => {
    const bar = bars[reason] ?? bars.any;
    return bar && (waiting.has(id) || monthsAfter(on, bar.months) > dates.effective);
  });
  return [...fresh, ...inForce];
}

function liquidityResults(lines: readonly AssessedLine[], review: Month): NonNullable<Handover["liquidity"]> {
  return lines.flatMap(({ line, evidence, inUniverse }) => {
    const tested = evidence.find(({ rule }) => rule === "liquidity");
    if (!inUniverse || !tested?.liquidity) return [];
    return { id: line.id, evidence: { ...tested, liquidity: { keptFrom: review, ...tested.liquidity } } };
  });
}
