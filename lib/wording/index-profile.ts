import type { CalendarDate, Month } from "../market/calendar-date";
import { counted, day, grouped, indexLevel, monthName } from "./format";
import { change, VARIANT_NAMES } from "./levels";

export const EXCEL_HINT =
  "For Excel, take the workbook. Excel garbles a CSV's Korean names, and drops the leading zeros of its codes.";

export const RETURNS_NOTE = "Returns are not annualised, and past returns do not show what is to come.";

interface Glance {
  performance: {
    currency: string;
    last: { date: CalendarDate; value: number };
    dayChange: number | null;
  } | null;
  members: { count: number; date: CalendarDate } | null;
  reviews: readonly { month: Month; effective: CalendarDate }[];
}

/** The figures at the head of an index's page and of its factsheet. */
export function headlines({
  performance,
  members,
  reviews: [next],
}: Glance): Record<"label" | "value" | "note", string>[] {
  return [
    performance && {
      label: `Level, ${performance.currency}`,
      value: indexLevel(performance.last.value),
      note: `Close of ${day(performance.last.date)}`,
    },
    typeof performance?.dayChange === "number" && {
      label: "On the day",
      value: change(performance.dayChange),
      note: VARIANT_NAMES.capital,
    },
    members && {
      label: "Constituents",
      value: grouped(members.count),
      note: `Lines on ${day(members.date)}`,
    },
    next && {
      label: "Next review",
      value: monthName(next.month).replace(/^(\w{3})\w*/, "$1"),
      note: `From ${day(next.effective)}`,
    },
  ].flatMap((stat) => stat || []);
}

const IN_BRIEF = 6;

/** A global index has a line for each of some fifty markets. */
export function inBrief(values: string[]): string[] {
  if (values.length <= IN_BRIEF) return values;
  const shown = values.slice(0, IN_BRIEF - 1);
  return [...shown, `The methodology has ${values.length - shown.length} more.`];
}

export function describeMembers({
  count,
  at,
  date,
}: {
  count: number;
  at: string;
  date: CalendarDate;
}): string {
  return `Of ${counted(count, "line")}, by weight at the ${at} of ${day(date)}.`;
}
