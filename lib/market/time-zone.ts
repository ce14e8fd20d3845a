import { dateOf, type CalendarDate } from "./calendar-date";

/** A name from the IANA database, such as `Asia/Seoul`. */
export type TimeZone = string;

const HOUR_MS = 3_600_000;

export function isTimeZone(timeZone: string): boolean {
  try {
    return Boolean(new Intl.DateTimeFormat("en", { timeZone }));
  } catch {
    return false;
  }
}

/** What a clock on the wall there shows, as `2026-03-09T17:00`. */
export function wallTime(zone: TimeZone, moment: Date | number | string): string {
  const time = new Date(moment).getTime();
  return new Date(time + offsetAt(zone, time)).toISOString().slice(0, 16);
}

export function dateIn(zone: TimeZone, moment: Date | number | string): CalendarDate {
  return wallTime(zone, moment).slice(0, 10);
}

/** The latest day that has begun anywhere. The first clocks are 14 hours ahead of UTC. */
export function latestDayBegun(now: Date): CalendarDate {
  return dateOf(new Date(now.getTime() + 14 * HOUR_MS));
}

/** In milliseconds, when the clocks there show a time on a day. */
export function momentOf(zone: TimeZone, date: CalendarDate, time: string): number {
  const onTheWall = Date.parse(`${date}T${time}:00Z`);
  // The second look at the offset is for the day on which the clocks change.
  return onTheWall - offsetAt(zone, onTheWall - offsetAt(zone, onTheWall));
}

const A_WINTER_DAY = Date.parse("2025-01-15");
const MIDDLES = new Map<string, TimeZone>();

/** The middle one, from west to east, of some countries' zones. UTC if there are none. */
export function middleZone(countries: readonly string[]): TimeZone {
  const known = MIDDLES.get(countries.join());
  if (known) return known;
  const zones = countries
    .flatMap(zonesOf)
    .sort((a, b) => offsetAt(a, A_WINTER_DAY) - offsetAt(b, A_WINTER_DAY));
  const middle = zones[Math.floor(zones.length / 2)] ?? "UTC";
  MIDDLES.set(countries.join(), middle);
  return middle;
}

function zonesOf(region: string): TimeZone[] {
  // Node 20 has the property, and later versions the method.
  const locale: { timeZones?: string[]; getTimeZones?: () => string[] | undefined } & object =
    new Intl.Locale("und", { region });
  return locale.getTimeZones?.() ?? locale.timeZones ?? [];
}

const FORMATS = new Map<TimeZone, Intl.DateTimeFormat>();

function offsetAt(timeZone: TimeZone, moment: number): number {
  const format =
    FORMATS.get(timeZone) ?? new Intl.DateTimeFormat("en", { timeZone, timeZoneName: "longOffset" });
  FORMATS.set(timeZone, format);
  const [, sign = "+", hours = 0, minutes = 0] = /GMT([+-])(\d\d):(\d\d)/.exec(format.format(moment)) ?? [];
  return (sign === "+" ? 1 : -1) * (Number(hours) * 60 + Number(minutes)) * 60_000;
}
