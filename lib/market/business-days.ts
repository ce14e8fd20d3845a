import { addDays, dayNumber, isWeekend, type CalendarDate } from "./calendar-date";
import { isOpenOn, type TradingCalendar } from "./trading-calendar";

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

export function later(a: CalendarDate, b: CalendarDate): CalendarDate {
  return a > b ? a : b;
}
