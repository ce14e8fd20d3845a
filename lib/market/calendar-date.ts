/** A day as `YYYY-MM-DD`, the same in every time zone. Text order is date order. */
export type CalendarDate = string;

/** A month as `YYYY-MM`. */
export type Month = string;

const DAY_MS = 86_400_000;
const FRIDAY = 5;
const [FIRST_MS, LAST_MS] = [Date.parse("0000-01-01"), Date.parse("9999-12-31")];

/** The days that an input may name. Any other is a slip of the hand, or a stand-in for "never". */
export const INPUT_DAYS = { min: "1900-01-01", max: "2200-12-31" } as const;
export const OUTSIDE_YEARS = "is outside the years 1900 to 2200";

export function isCalendarDate(text: string): boolean {
  if (!/^\d{4}-\d{2}-\d{2}$/.test(text)) return false;
  const time = Date.parse(text);
  return !Number.isNaN(time) && dateOf(new Date(time)) === text;
}

/** Of a date, a month or a moment that begins with its year. */
export function isInInputYears(text: string): boolean {
  const year = parseInt(text, 10);
  return year >= 1900 && year <= 2200;
}

export function isInputDate(text: string): boolean {
  return isInInputYears(text) && isCalendarDate(text);
}

export function isMonth(text: string): boolean {
  return /^\d{4}-(0[1-9]|1[0-2])$/.test(text);
}

/** The UTC day in which a moment falls. It stops at the years that have four digits, which alone sort as text. */
export function dateOf(moment: Date): CalendarDate {
  return new Date(Math.min(Math.max(moment.getTime(), FIRST_MS), LAST_MS)).toISOString().slice(0, 10);
}

export function addDays(date: CalendarDate, days: number): CalendarDate {
  return dateOfDay(dayNumber(date) + days);
}

export function daysBetween(from: CalendarDate, to: CalendarDate): number {
  return (Date.parse(to) - Date.parse(from)) / DAY_MS;
}

export function addMonths(month: Month, months: number): Month {
  const first = new Date(`${month}-01`);
  first.setUTCMonth(first.getUTCMonth() + months);
  return dateOf(first).slice(0, 7);
}

/** 1 for January. */
export function monthNumber(month: Month): number {
  return Number(month.slice(5, 7));
}

export function nthFriday(month: Month, n: number): CalendarDate {
  const first = `${month}-01`;
  return addDays(first, ((FRIDAY - new Date(first).getUTCDay() + 7) % 7) + 7 * (n - 1));
}

/** The same day of a later month, or that month's last day if it has no such day. */
export function monthsAfter(date: CalendarDate, months: number): CalendarDate {
  const month = addMonths(date.slice(0, 7), months);
  const [same, last] = [`${month}${date.slice(7)}`, lastDayOf(month)];
  return same < last ? same : last;
}

function lastDayOf(month: Month): CalendarDate {
  return addDays(`${addMonths(month, 1)}-01`, -1);
}

export function lastWeekdayOf(month: Month): CalendarDate {
  let date = lastDayOf(month);
  while (isWeekend(dayNumber(date))) date = addDays(date, -1);
  return date;
}

/** Days since 1970, the form in which bulk history holds dates. */
export function dayNumber(date: CalendarDate): number {
  return Date.parse(date) / DAY_MS;
}

/** Writing a date is slow, and a history asks for the same ones again and again. */
const written = new Map<number, CalendarDate>();

export function dateOfDay(day: number): CalendarDate {
  let date = written.get(day);
  if (date === undefined) {
    if (written.size > 100_000) written.clear();
    written.set(day, (date = dateOf(new Date(day * DAY_MS))));
  }
  return date;
}

export const SUNDAY = 0;
export const SATURDAY = 6;

export function weekdayOf(day: number): number {
  return (((day + 4) % 7) + 7) % 7;
}

export function isWeekend(day: number): boolean {
  return weekdayOf(day) === SATURDAY || weekdayOf(day) === SUNDAY;
}
