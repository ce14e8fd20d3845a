import type { CalendarDate } from "../market/calendar-date";
import { counted, day } from "./format";

export const EXCEL_HINT =
  "For Excel, take the workbook. Excel garbles a CSV's Korean names, and drops the leading zeros of its codes.";

export const RETURNS_NOTE = "Returns are not annualised, and past returns do not show what is to come.";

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
