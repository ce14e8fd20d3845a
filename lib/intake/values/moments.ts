import { dayNumber, SATURDAY, SUNDAY, weekdayOf, type CalendarDate } from "../../market/calendar-date";

/** Midnight is at these hours of the day before in UTC, from New Zealand to London. */
const EASTERN_MIDNIGHT =
  /[T ]((1[1-9]|2[0-3]):00|17:30|18:15|18:30)(:00(\.0+)?)? ?(?<zone>Z|UTC|GMT|[+-]00(:?00)?)?$/i;

/** Seconds or milliseconds since 1970, as a moment in UTC. Any other cell stays as it is. */
export function fromEpoch(cell: string): string {
  return /^1\d{9}(\d{3})?$/.test(cell) ? new Date(Number(cell.slice(0, 10)) * 1000).toISOString() : cell;
}

/** A time that names no zone is a market's own close, unless there is cause for `suspicion`. */
export function couldBeLocalMidnight(cell: string, suspicion: boolean): boolean {
  const found = cell.length < 60 ? EASTERN_MIDNIGHT.exec(fromEpoch(cell)) : null;
  return found !== null && (suspicion || found.groups?.zone !== undefined);
}

/** Whether days could be those before the days that are meant: a Friday would then stand for a Saturday. */
export function couldBeADayEarly(dates: readonly CalendarDate[]): boolean {
  return !dates.some((date) => weekdayOf(dayNumber(date)) === SATURDAY - 1);
}

export function isSunday(date: CalendarDate): boolean {
  return weekdayOf(dayNumber(date)) === SUNDAY;
}
