import { flagRuns } from "../levels/flag-runs";
import { changesSegment, lineClause } from "../engine/list-changes";
import type { Constituent, ReviewResult } from "../engine/review-result";
import { cutIndex } from "../engine/sub-indices/cut-index";
import type { Reason } from "../events/treatment";
import { weighAt } from "../events/valuation";
import type { TimelineInput } from "../levels/timeline-input";
import type { CalendarDate } from "../market/calendar-date";
import { compositionOn, idOf, type Move, type Step } from "../market/composition";
import type { Segment } from "../market/member";
import type { Rulebook } from "../rulebook/rulebook";
import { explainFinding, explainNotTested } from "../wording/explain-finding";
import { explainReason } from "../wording/explain-treatment";
import { monthName } from "../wording/format";
import { FLAG_WORDS, flagDays, flagSubjects } from "../wording/levels";
import { levelsOf, type DayLevel } from "./levels-of";

const ABOUT_PRICES = ["missing-price", "large-move", "action-unseen", "action-inverted"];
import type { History } from "./run-history";
import { timelineOf } from "./timeline";

interface ReportedChange {
  change: Move["kind"];
  id: string;
  clause: string;
}

/** The reasons that mean that an event was treated without something that it needed. */
const WANT_OF_DATA: readonly Reason["kind"][] = ["unknown", "no-rate"];

type Figures = Record<"shares" | "investability" | "cappingFactor" | "weight", number>;

/** The published form of `history --json`. Scripts rely on these names: add to them, never change them. */
export interface IndexReport {
  index: string;
  steps: { effective: CalendarDate; cause: string; title: string; changes: ReportedChange[] }[];
  holdings: Record<
    CalendarDate,
    (Pick<Constituent, "id" | "company" | "name" | "country"> & Figures & { segment: Segment | null })[]
  >;
  days: DayLevel[];
  /** What a manager would have had to answer. */
  findings: string[];
}

/** Keeps what a report needs of each review, since the history does not keep the results. */
export class ReviewLog {
  readonly changes = new Map<string, ReportedChange[]>();
  readonly findings = new Map<string, string[]>();

  add({ index, review, companies, findings, notTested }: ReviewResult, { cites }: Rulebook): void {
    const changes = companies.flatMap((company) =>
      company.lines
        .filter((line) => line.isMember !== line.wasMember || changesSegment(line))
        .map((line): ReportedChange => ({
          change: !line.isMember ? "delete" : line.wasMember ? "update" : "add",
          id: line.id,
          clause: lineClause(line, company, cites.universe),
        })),
    );
    this.changes.set(`${index}-${review}`, changes);
    this.findings.set(index, [
      ...(this.findings.get(index) ?? []),
      ...notTested.map((screen) => `${index}, rule ${screen.clause}: ${explainNotTested(screen)}`),
      ...findings
        .filter(
          ({ severity, kind }) =>
            severity !== "note" || ["below-count", "unjudged-line", "no-value"].includes(kind),
        )
        .map((finding) => `${index}, ${monthName(review)} review: ${explainFinding(finding)}`),
    ]);
  }
}

export function reportHistory(
  { indices, market, cases }: History,
  reviews: ReviewLog,
  { id: index, reviewedWith = index }: Rulebook,
  {
    days,
    to,
    income,
  }: { days: readonly CalendarDate[]; to: CalendarDate; income?: Partial<TimelineInput["daily"]> },
): IndexReport {
  const record = indices.find(({ rulebook }) => rulebook.id === reviewedWith) as History["indices"][number];
  const steps = timelineOf(record).filter(({ effective }) => effective <= to);
  const companion = reviewedWith === index ? undefined : index;
  const own = cases.filter((c) => c.rulebook === record.rulebook);
  const clauses = new Map(
    own.flatMap(({ changes }) => changes.map(({ move, clause }) => [move, clause] as const)),
  );
  const changesIn = ({ cause, moves, lines }: Step): ReportedChange[] =>
    lines
      ? (reviews.changes.get(cause.id) ?? [])
      : moves.map((move) => ({
          change: move.kind,
          id: idOf(move),
          clause: clauses.get(move) ?? cause.clause,
        }));

  const holdings = days.map((date) => {
    const weighted = weighAt(compositionOn(steps, date).values(), market.at(date));
    const lines = companion ? cutIndex(weighted, { base: index }, record.rulebook) : weighted;
    return [date, lines.map(reportLine)] as const;
  });
  const levels =
    market.facts.prices.length > 0 ? levelsOf(steps, market.facts, to, { ...income, companion }) : undefined;
  const flags = flagRuns(levels?.flags.filter(({ kind }) => ABOUT_PRICES.includes(kind)) ?? []);
  return {
    index,
    steps: steps.flatMap((step) => {
      const cause = "event" in step ? step.event.type : "review";
      const reported = {
        effective: step.effective,
        cause,
        title: step.cause.title,
        changes: changesIn(step),
      };
      return step.lines || reported.changes.length > 0 ? reported : [];
    }),
    holdings: Object.fromEntries(holdings),
    days: levels?.days ?? [],
    findings: [
      ...(reviews.findings.get(reviewedWith) ?? []),
      ...own.flatMap(({ known, event, reasons }) =>
        reasons
          .filter(({ kind }) => event.date <= to && WANT_OF_DATA.includes(kind))
          .map((reason) => `${index}, “${known.title}”: ${explainReason(reason)}`),
      ),
      ...flags.map(
        (run) => `${index}, ${flagDays(run)}: ${FLAG_WORDS[run.kind][0]}: ${flagSubjects(run, 5)}`,
      ),
    ],
  };
}

function reportLine(line: Constituent): IndexReport["holdings"][string][number] {
  const { id, company, name, country, segment = null } = line;
  return {
    id,
    company,
    name,
    country,
    segment,
    shares: Number(line.shares),
    investability: Number(line.investability),
    cappingFactor: Number(line.cappingFactor),
    weight: Number(line.weight),
  };
}
