import { addDays, dayNumber, isWeekend, type CalendarDate } from "./calendar-date";

/** The days on which a country's exchange trades. It says nothing of any day outside its range. */
export interface TradingCalendar {
  country: string;
  from: CalendarDate;
  to: CalendarDate;
  /** Weekdays on which it is shut, and weekend days on which it is open. */
  exceptions: CalendarDate[];
}

/** From a list of holidays, which is taken to cover whole years, or a list of trading days. Their density tells which. */
export function calendarFrom(
  country: string,
  given: readonly CalendarDate[],
): TradingCalendar & { listed: "holidays" | "trading days" } {
  const dates = [...new Set(given)].sort();
  const [first = "", last = ""] = [dates[0], dates.at(-1)];
  if (dates.length < 15 || dates.length < 0.4 * (dayNumber(last) - dayNumber(first) + 1))
    return {
      country,
      from: `${first.slice(0, 4)}-01-01`,
      to: `${last.slice(0, 4)}-12-31`,
      exceptions: dates.filter((date) => !isWeekend(dayNumber(date))),
      listed: "holidays",
    };
  const open = new Set(dates);
  const exceptions: CalendarDate[] = [];
  for (let date = first; date <= last; date = addDays(date, 1))
    if (open.has(date) === isWeekend(dayNumber(date))) exceptions.push(date);
  return { country, from: first, to: last, exceptions, listed: "trading days" };
}

/** Null outside the calendar's range. */
export function isOpenOn({ from, to, exceptions }: TradingCalendar, date: CalendarDate): boolean | null {
  return date < from || date > to ? null : exceptions.includes(date) === isWeekend(dayNumber(date));
}

/** The last trading day on or before a date, or null if the calendar does not reach it. */
export function lastOpenDay(calendar: TradingCalendar, date: CalendarDate): CalendarDate | null {
  const open = isOpenOn(calendar, date);
  return open === null ? null : open ? date : lastOpenDay(calendar, addDays(date, -1));
}
