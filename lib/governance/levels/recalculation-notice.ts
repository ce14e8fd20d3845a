import { standardCuts } from "../../engine/sub-indices/standard-cuts";
import { isSame } from "../../levels/compare-series";
import { basesOf, pointsOf, VARIANTS, type LevelMonth, type Measure } from "../../levels/series";
import { WHOLE } from "../../levels/timeline-input";
import type { CalendarDate } from "../../market/calendar-date";
import { groupBy } from "../../market/group-by";
import { companionsOf } from "../../rulebook/companions";
import { homeOf } from "../../rulebook/home-currency";
import type { Rulebook } from "../../rulebook/rulebook";
import { counted, currencyName, day, indexLevel, together } from "../../wording/format";
import { basisName, divisorText, VARIANT_NAMES } from "../../wording/levels";
import { cutName, reviewedNames } from "../../wording/name-cut";
import { about, textOf } from "../notices/notice-parts";
import { standingNotices, type NoticeDraft } from "../notices/publish-notices";
import type { Workspace } from "../workspace";
import { readSeries } from "./publications";
import type { Recalculation } from "./recalculation";
import { whyRestated } from "../../wording/explain-upgrade";

/** A wrong dividend moves every later day, which can be thousands. */
const DAYS_LISTED = 60;
const PARTS_LISTED = 40;

type Versions = Record<"old" | "now", LevelMonth[]> & { home: string };

interface Moved {
  date: CalendarDate;
  /** Such as "total return". */
  figure: string;
  from: number;
  /** Undefined where the figure is withdrawn. */
  to: number | undefined;
}

/** What the market is told. Its figures are those of the two series. Both the preview and the release call this. */
export async function recalculationNotice(
  { db, blobs }: Workspace,
  { family, last, restated: { dates, parts }, series, upgrade }: Recalculation & { family: Rulebook },
  statement: string | null | undefined,
): Promise<NoticeDraft> {
  const versions = {
    home: homeOf(family),
    old: [...(await readSeries({ blobs }, last)).values()],
    now: [...(await readSeries({ blobs: blobs.including(series.blobs) }, series)).values()],
  };
  const indices = [{ id: WHOLE, name: family.name }, ...companionsOf(family)];
  const cuts = new Map(standardCuts(family).map(({ id, cut }) => [id, cut]));
  const others = parts
    .filter((part) => !indices.some(({ id }) => id === part))
    .map((id) => {
      const cut = cuts.get(id);
      return { id, name: cut ? cutName(cut, family) : id };
    });
  const span =
    dates.length === 1 ? day(dates[0] ?? "") : `from ${day(dates[0] ?? "")} to ${day(dates.at(-1) ?? "")}`;
  const subject = `levels:${family.id}`;
  return {
    indexId: family.id,
    kind: "recalculation",
    subject,
    title: `${reviewedNames(family)}: levels recalculated`,
    ...textOf(
      `Figures of ${counted(dates.length, "day")}, ${span}, are restated. Those of every other day stand.`,
      upgrade && whyRestated(dates[0] ?? "", upgrade),
      statement,
      ...indices.map(({ id, name }) =>
        about(
          [id === WHOLE ? family.id : id],
          parts.includes(id)
            ? describeIndex(name, versions.home, movesOf(versions, id))
            : `${name}: no change.`,
        ),
      ),
      others.length > 0 && about([family.id], describeParts(versions, others)),
      `Version ${last.version + 1} replaces version ${last.version}, which can still be viewed and downloaded.`,
      `Series: ${series.seriesHash}`,
    ),
    supersedes: await standingNotices(db, subject),
  };
}

interface Moves {
  /** For each day, the levels in the first currency in which any moved. Failing that, the divisor. */
  days: [CalendarDate, Moved[]][];
  /** The other currencies in which levels moved on those days. */
  alsoIn: string[];
}

function movesOf({ old, now, home }: Versions, part: string): Moves {
  const compare = (measure: Measure, figure: string): Moved[] => {
    const after = new Map(pointsOf(now, part, measure).map(({ date, value }) => [date, value]));
    return pointsOf(old, part, measure).flatMap(({ date, value: from }) =>
      isSame(from, after.get(date) ?? NaN) ? [] : { date, figure, from, to: after.get(date) },
    );
  };
  const days = new Map<CalendarDate, Moved[]>();
  const alsoIn = new Set<string>();
  for (const basis of basesOf(old, part, home)) {
    const moved = VARIANTS.flatMap((variant) =>
      compare(
        `${variant} ${basis}`,
        `${VARIANT_NAMES[variant].toLowerCase()}${basis === home ? "" : ` (${basisName(basis)})`}`,
      ),
    );
    for (const [date, own] of groupBy(moved, (move) => move.date))
      if (days.has(date)) alsoIn.add(basis);
      else days.set(date, own);
  }
  for (const moved of compare("divisor", "divisor")) if (!days.has(moved.date)) days.set(moved.date, [moved]);
  return { days: [...days].sort(([a], [b]) => a.localeCompare(b)), alsoIn: [...alsoIn] };
}

function describeIndex(name: string, home: string, { days, alsoIn }: Moves): string {
  const largest = largestOf(days);
  const listed = days.filter(
    ([date], place) => place < DAYS_LISTED || place === days.length - 1 || date === largest?.date,
  );
  return [
    `${name}, in ${currencyName(home)} unless another currency is named:`,
    ...listed.map(([date, moved]) => `${day(date)}: ${moved.map(spell).join("; ")}.`),
    ...(listed.length < days.length
      ? [
          `That leaves out ${counted(days.length - listed.length, "day")}, none of which moves by more than ${day(largest?.date ?? "")} does. The files of the two versions give every day.`,
        ]
      : []),
    ...(alsoIn.length > 0
      ? [
          `Its levels in ${together(alsoIn.map((basis) => (basis === "local" ? "local currency" : basis)))} are restated too.`,
        ]
      : []),
  ].join("\n");
}

function describeParts(versions: Versions, parts: readonly { id: string; name: string }[]): string {
  const lines = parts.slice(0, PARTS_LISTED).flatMap(({ id, name }) => {
    const { days } = movesOf(versions, id);
    const largest = largestOf(days);
    return largest
      ? `${name}: ${counted(days.length, "day")}. On ${day(largest.date)}, ${spell(largest)}.`
      : [];
  });
  const rest = parts.slice(PARTS_LISTED).map(({ name }) => name);
  return [
    `${counted(parts.length, "sub-index is", "sub-indices are")} restated too. The largest move of each:`,
    ...lines,
    ...(rest.length > 0 ? [`The others: ${rest.join("; ")}.`] : []),
  ].join("\n");
}

function largestOf(days: Moves["days"]): Moved | undefined {
  const size = ({ from, to = 0 }: Moved): number => Math.abs(to / from - 1);
  return days
    .flatMap(([, moved]) => moved)
    .reduce<Moved | undefined>(
      (best, moved) => (!best || size(moved) > size(best) ? moved : best),
      undefined,
    );
}

/** With enough places that the two never look equal. */
function spell({ figure, from, to }: Moved): string {
  const places = [6, 9].find((count) => indexLevel(from, count) !== indexLevel(to ?? NaN, count)) ?? 12;
  const text = figure === "divisor" ? divisorText : (level: number): string => indexLevel(level, places);
  return to === undefined
    ? `${figure} of ${text(from)} is withdrawn`
    : `${figure} from ${text(from)} to ${text(to)}`;
}
