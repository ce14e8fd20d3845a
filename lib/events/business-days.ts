import {
  addDays,
  addMonths,
  dayNumber,
  isWeekend,
  monthNumber,
  type CalendarDate,
} from "../market/calendar-date";
import { isOpenOn, type TradingCalendar } from "../market/trading-calendar";
import { effectiveDate } from "../rulebook/review-calendar";

/** So many trading days later, or earlier. Without a calendar, and beyond its range, those are the weekdays. */
export function businessDays(from: CalendarDate, days: number, calendar?: TradingCalendar): CalendarDate {
  let date = from;
  for (let left = Math.abs(days); left > 0;) {
    date = addDays(date, Math.sign(days));
    if (!isWeekend(dayNumber(date)) && (!calendar || isOpenOn(calendar, date) !== false)) left--;
  }
  return date;
}

/** The day itself, or the next business day if it is none. */
export function onBusinessDay(date: CalendarDate): CalendarDate {
  return businessDays(addDays(date, -1), 1);
}

/** The first Monday after a quarter's third Friday that falls on or after a day. */
export function quarterFrom(date: CalendarDate): CalendarDate {
  const month = date.slice(0, 7);
  const quarter = addMonths(month, (12 - monthNumber(month)) % 3);
  return effectiveDate(effectiveDate(quarter) >= date ? quarter : addMonths(quarter, 3));
}

export function later(a: CalendarDate, b: CalendarDate): CalendarDate {
  return a > b ? a : b;
}
