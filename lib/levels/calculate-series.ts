import { dayNumber, type CalendarDate, type Month } from "../market/calendar-date";
import { groupBy } from "../market/group-by";
import { keyOf, measuresWith, type LevelMonth, type Measure } from "./series";
import type { TimelineInput } from "./timeline-input";
import { Variants } from "./variants";
import { Walk } from "./walk";

interface DayRows {
  date: CalendarDate;
  priced: boolean;
  rows: Map<string, Float64Array>;
}

/** Every level of an index and its sub-indices, by month, up to the last day by `until` on which it has a price. */
export function calculateSeries(input: TimelineInput, until: CalendarDate): Map<Month, LevelMonth> {
  const walk = new Walk(input);
  const variants = new Variants(input, walk);
  const days: DayRows[] = [];
  for (const day of walk.through(until))
    days.push({ date: day.date, priced: day.priced, rows: variants.rows(day) });
  days.length = days.findLastIndex(({ priced }) => priced) + 1;

  const last = days.at(-1)?.date ?? "";
  const byMonth = <Item extends { date: CalendarDate }>(items: readonly Item[]): Map<Month, Item[]> =>
    groupBy(
      items.filter(({ date }) => date <= last),
      ({ date }) => date.slice(0, 7),
    );
  const [levels, changes, flags] = [byMonth(days), byMonth(walk.changes), byMonth(walk.flags.list)];
  return new Map(
    [...new Set([...levels.keys(), ...flags.keys()])].sort().map((month) => [
      month,
      {
        ...panelOf(levels.get(month) ?? [], measuresWith(input.currencies)),
        changes: changes.get(month) ?? [],
        flags: flags.get(month) ?? [],
      },
    ]),
  );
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
