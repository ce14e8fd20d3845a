import { addDays, dateOfDay, dayNumber, type CalendarDate, type Month } from "../market/calendar-date";
import { groupBy } from "../market/group-by";
import type { SavedState } from "./saved-state";
import { keyOf, measuresWith, type LevelMonth, type Measure } from "./series";
import type { TimelineInput } from "./timeline-input";
import { Variants } from "./variants";
import { Walk } from "./walk";

interface DayRows {
  date: CalendarDate;
  priced: boolean;
  rows: Map<string, Float64Array>;
}

export interface Continued {
  /** From the month that it took up from, if it did. */
  months: Map<Month, LevelMonth>;
  /** As it stood at the start of a late month, if that is later than the one that it took up from. */
  state: SavedState | null;
}

/** Every level of an index and its sub-indices, by month, up to the last day by `until` on which it has a price. */
export function calculateSeries(input: TimelineInput, until: CalendarDate): Map<Month, LevelMonth> {
  return continueSeries(input, until)?.months ?? new Map<Month, LevelMonth>();
}

/** The same, with a state to go on from. Null if the months before `input.resume` would not come out as they did. */
export function continueSeries(input: TimelineInput, until: CalendarDate): Continued | null {
  const walk = new Walk(input);
  const variants = new Variants(input, walk);
  variants.restore(input.resume?.state.variants ?? []);
  const earlierStands = variants.watchEarlierDays();
  const days: DayRows[] = [];
  const goThrough = (date: CalendarDate): void => {
    for (const day of walk.through(date))
      days.push({ date: day.date, priced: day.priced, rows: variants.rows(day) });
  };
  const saved: { state: SavedState; stands: () => boolean }[] = [];
  for (const first of lastMonthStarts(input, until)) {
    goThrough(addDays(first, -1));
    const own = walk.save();
    if (own)
      saved.push({ state: { walk: own, variants: variants.save() }, stands: variants.watchEarlierDays() });
  }
  goThrough(until);
  days.length = days.findLastIndex(({ priced }) => priced) + 1;

  if (input.resume && (days.length === 0 || !earlierStands())) return null;

  const last = days.at(-1)?.date ?? "";
  const byMonth = <Item extends { date: CalendarDate }>(items: readonly Item[]): Map<Month, Item[]> =>
    groupBy(
      items.filter(({ date }) => date <= last),
      ({ date }) => date.slice(0, 7),
    );
  const [levels, changes, flags] = [byMonth(days), byMonth(walk.changes), byMonth(walk.flags.list)];
  const months = new Map(
    [...new Set([...levels.keys(), ...flags.keys()])].sort().map((month) => [
      month,
      {
        ...panelOf(levels.get(month) ?? [], measuresWith(input.currencies)),
        changes: changes.get(month) ?? [],
        flags: flags.get(month) ?? [],
      },
    ]),
  );
  return {
    months,
    state: saved.findLast(({ state, stands }) => state.walk.next <= last && stands())?.state ?? null,
  };
}

/** The first days of the last two months that have prices. The later one may turn out to be of no use. */
function lastMonthStarts({ daily, resume }: TimelineInput, until: CalendarDate): CalendarDate[] {
  return daily.prices
    .map(({ days }) => dateOfDay(days[0] ?? 0))
    .filter((first) => first <= until)
    .map((first) => `${first.slice(0, 7)}-01`)
    .filter((first) => first > (resume?.state.walk.next ?? ""))
    .slice(-2);
}

function panelOf(
  days: readonly DayRows[],
  measures: readonly Measure[],
): Pick<LevelMonth, "days" | "keys" | "values"> {
  const parts = [...new Set(days.flatMap(({ rows }) => [...rows.keys()]))].sort();
  const keys = parts.flatMap((part) => measures.map((measure) => keyOf(part, measure)));
  const values = new Float64Array(days.length * keys.length).fill(NaN);
  days.forEach(({ rows }, position) =>
    parts.forEach((part, at) =>
      values.set(rows.get(part) ?? [], position * keys.length + at * measures.length),
    ),
  );
  // Arithmetic leaves NaNs of several bit patterns, and the same levels must have the same hash.
  for (let at = 0; at < values.length; at++) if (Number.isNaN(values[at])) values[at] = NaN;
  return { days: days.map(({ date }) => dayNumber(date)), keys, values };
}
