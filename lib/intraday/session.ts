import { dateOf, dayNumber, addDays, isWeekend, type CalendarDate } from "../market/calendar-date";
import { isOpenOn, type TradingCalendar } from "../market/trading-calendar";
import type { RealTime } from "../rulebook/intraday-rules";

/** One day's hours of calculation. Moments are in milliseconds, and both ends are included. */
export interface Session {
  date: CalendarDate;
  opens: number;
  closes: number;
  /** Why there is no calculation at all that day. */
  shut: "weekend" | "excluded-day" | "holiday" | null;
}

type Hours = Pick<RealTime, "zone" | "hours" | "notOn">;

export function dateIn(zone: string, moment: number): CalendarDate {
  return dateOf(new Date(moment + offsetAt(zone, moment)));
}

/** `markets` has a calendar for each market of the index, or undefined. One without is taken to trade. */
export function sessionOn(
  { zone, hours, notOn }: Hours,
  date: CalendarDate,
  markets: readonly (TradingCalendar | undefined)[] = [],
): Session {
  const allShut = markets.length > 0 && markets.every((market) => market && isOpenOn(market, date) === false);
  return {
    date,
    opens: momentOf(zone, date, hours?.open ?? "00:00"),
    closes: hours ? momentOf(zone, date, hours.close) : momentOf(zone, addDays(date, 1), "00:00") - 1,
    shut: isWeekend(dayNumber(date))
      ? "weekend"
      : notOn?.includes(date.slice(5))
        ? "excluded-day"
        : allShut
          ? "holiday"
          : null,
  };
}

export function isDuring({ opens, closes, shut }: Session, moment: number): boolean {
  return !shut && moment >= opens && moment <= closes;
}

function momentOf(zone: string, date: CalendarDate, time: string): number {
  const onTheWall = Date.parse(`${date}T${time}:00Z`);
  // The second look at the offset is for the day on which the clocks change.
  return onTheWall - offsetAt(zone, onTheWall - offsetAt(zone, onTheWall));
}

const FORMATS = new Map<string, Intl.DateTimeFormat>();

function offsetAt(timeZone: string, moment: number): number {
  const format =
    FORMATS.get(timeZone) ?? new Intl.DateTimeFormat("en", { timeZone, timeZoneName: "longOffset" });
  FORMATS.set(timeZone, format);
  const [, sign = "+", hours = 0, minutes = 0] = /GMT([+-])(\d\d):(\d\d)/.exec(format.format(moment)) ?? [];
  return (sign === "+" ? 1 : -1) * (Number(hours) * 60 + Number(minutes)) * 60_000;
}
