import { dayNumber, addDays, isWeekend, type CalendarDate } from "../market/calendar-date";
import { momentOf } from "../market/time-zone";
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
