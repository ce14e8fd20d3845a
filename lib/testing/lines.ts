import { addDays, addMonths, dayNumber, isWeekend } from "../market/calendar-date";

const MILLION = 1_000_000;

/** A line worth `cap` US dollars, in a million shares unless `fields` say otherwise. */
export function line(id, country, cap, fields = {}) {
  return {
    id,
    name: `Name ${id}`,
    company: "",
    country,
    currency: "USD",
    price: cap / MILLION,
    shares: MILLION,
    free_float: 1,
    ...fields,
  };
}

export function weekdays(from, to) {
  const days = [];
  for (let date = from; date <= to; date = addDays(date, 1)) if (!isWeekend(dayNumber(date))) days.push(date);
  return days;
}

/** A row for each weekday. `volume` is a number, or gives one (or a row's fields, or null for no row) for a date. */
export function trades(id, from, to, volume) {
  return weekdays(from, to).flatMap((date) => {
    const day = typeof volume === "function" ? volume(date) : volume;
    return day === null ? [] : [{ id, date, ...(typeof day === "object" ? day : { volume: day }) }];
  });
}

/** `high` in so many months from the first, and `low` after them. */
export const forMonths =
  (first, count, high, low = 1) =>
  (date) =>
    date.slice(0, 7) < addMonths(first, count) ? high : low;
