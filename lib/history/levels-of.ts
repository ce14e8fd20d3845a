import { WHOLE, type TimelineInput } from "../levels/timeline-input";
import { Walk } from "../levels/walk";
import type { Flag } from "../levels/flags";
import type { CalendarDate } from "../market/calendar-date";
import type { Step } from "../market/composition";
import type { Facts } from "../market/facts";

export interface DayLevel {
  date: CalendarDate;
  level: number;
  totalReturn: number;
  netReturn: number;
}

const BASE = 1000;

/** A timeline's levels in US dollars, up to its last day with a price. `companion` is an index that shares its members. */
export function levelsOf(
  steps: readonly Step[],
  { prices, rates: fx, calendars }: Facts,
  until: CalendarDate,
  {
    companion,
    ...income
  }: Partial<Pick<TimelineInput["daily"], "dividends" | "withholding">> & { companion?: string } = {},
): { days: DayLevel[]; flags: Flag[] } {
  const part = companion ?? WHOLE;
  const parts = [{ id: part, uncapped: true }];
  const rules = companion ? { ownListings: false, partsOf: () => parts } : undefined;
  const daily = { prices, fx, forwards: [], dividends: [], withholding: [], ...income };
  const walk = new Walk(
    { steps: steps.map((step) => ({ ...step, rules })), daily, calendars, base: BASE },
    part,
  );
  const days: DayLevel[] = [];
  let priced = 0;
  for (const day of walk.through(until)) {
    const levels = day.closed.get(part)?.levels;
    if (levels)
      days.push({ date: day.date, level: levels.capital, totalReturn: levels.total, netReturn: levels.net });
    if (day.priced) priced = days.length;
  }
  const last = days[priced - 1]?.date ?? "";
  return { days: days.slice(0, priced), flags: walk.flags.list.filter(({ date }) => date <= last) };
}
