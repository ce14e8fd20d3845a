import type { CalendarDate, Month } from "../market/calendar-date";
import type { Decimal } from "../market/exact";
import { wallTime, type TimeZone } from "../market/time-zone";

type Figure = Decimal | number;

const SUFFIXES = ["th", "st", "nd", "rd"];
const GROUPED = new Intl.NumberFormat("en-GB", { maximumFractionDigits: 6 });
const BILLIONS = new Intl.NumberFormat("en-GB", { minimumFractionDigits: 2, maximumFractionDigits: 2 });
const EITHER = new Intl.ListFormat("en-GB", { type: "disjunction" });
const TOGETHER = new Intl.ListFormat("en-GB");
const MONTHS = "January February March April May June July August September October November December".split(
  " ",
);

export function ordinal(rank: number): string {
  const teen = rank % 100 >= 11 && rank % 100 <= 13;
  return `${rank < 1000 ? rank : grouped(rank)}${(!teen && SUFFIXES[rank % 10]) || "th"}`;
}

export function grouped(figure: Figure): string {
  return GROUPED.format(Number(figure));
}

export function counted(count: number, one: string, many = `${one}s`): string {
  return `${grouped(count)} ${count === 1 ? one : many}`;
}

/** Such as "1 day's notice" or "2 days' notice". */
export function noticeOf(count: number, unit: string): string {
  return `${counted(count, unit)}${count === 1 ? "'s" : "'"} notice`;
}

export function percent(fraction: Figure, places = 2): string {
  return `${(Number(fraction) * 100).toFixed(places)}%`;
}

/** A weight in a broad index can be far below 0.01%, and must not look like none. */
export function weight(fraction: Figure): string {
  const size = Math.abs(Number(fraction));
  return percent(fraction, size === 0 || size >= 0.001 ? 2 : Math.min(8, -Math.floor(Math.log10(size)) - 1));
}

/** A rule's threshold, as the rule would write it: 15%, not 15.00%. */
export function threshold(fraction: Figure): string {
  return `${hundredths(fraction)}%`;
}

/** Per cent or percentage points as a bare number: 7, not the 7.000000000000001 that 0.07 × 100 gives. */
export function hundredths(fraction: Figure): string {
  return String(Number((Number(fraction) * 100).toFixed(8)));
}

/** With enough places that a figure never looks equal to a threshold that it differs from. */
export function percentAgainst(fraction: Decimal, limit: Decimal): string {
  let places = Number(limit) < 0.001 ? 4 : 2;
  while (fraction !== limit && places < 12 && percent(fraction, places) === percent(limit, places)) places++;
  return percent(fraction, places);
}

/** A change with its sign, unless it is spelt as nothing. */
export function signed(change: number, spell: (size: number) => string = percent): string {
  const size = spell(Math.abs(change));
  return `${/[1-9]/.test(size) ? (change > 0 ? "+" : "−") : ""}${size}`;
}

/** A change of weight in percentage points, with its sign. */
export function points(
  change: number,
  places = Math.abs(change) < 0.00005 && Math.abs(change) >= 5e-7 ? 4 : 2,
): string {
  return signed(change, (size) => `${(size * 100).toFixed(places)} pp`);
}

export function indexLevel(level: number, places = 2): string {
  return level.toLocaleString("en-GB", { minimumFractionDigits: places, maximumFractionDigits: places });
}

export function usd(amount: Figure): string {
  const value = Number(amount);
  if (value >= 1e9) return `$${BILLIONS.format(value / 1e9)}bn`;
  return value >= 1e6 ? `$${(value / 1e6).toFixed(1)}m` : `$${grouped(value.toFixed(2))}`;
}

/** As in "levels in US dollars" or "levels in KRW". */
export function currencyName(code: string): string {
  return code === "USD" ? "US dollars" : code;
}

/** A sum in US dollars, as it is shown for an index with another home currency: "KRW 412.50tn". */
export function inHome(dollars: Figure, home?: { currency: string; perUsd: Figure }): string {
  if (!home || home.currency === "USD") return usd(dollars);
  const value = Number(dollars) * Number(home.perUsd);
  return `${home.currency} ${value >= 1e12 ? `${BILLIONS.format(value / 1e12)}tn` : usd(value).slice(1)}`;
}

/** In whole dollars where the short form would make it look equal to a threshold that it differs from. */
export function usdAgainst(amount: Decimal, limit: Decimal): string {
  return amount !== limit && usd(amount) === usd(limit) ? `$${grouped(amount)}` : usd(amount);
}

export function monthName(month: Month): string {
  return `${MONTHS[Number(month.slice(5, 7)) - 1]} ${month.slice(0, 4)}`;
}

export function day(date: CalendarDate): string {
  return `${Number(date.slice(8, 10))} ${MONTHS[Number(date.slice(5, 7)) - 1]?.slice(0, 3)} ${date.slice(0, 4)}`;
}

/** An ISO moment in UTC, so that everyone in a meeting reads the same time. */
export function moment(iso: string): string {
  return `${day(iso.slice(0, 10))}, ${iso.slice(11, 16)} UTC`;
}

/** "Hong Kong time", or "UTC". */
export function zoneName(zone: TimeZone): string {
  return zone.includes("/") ? `${zone.replace(/.*\//, "").replaceAll("_", " ")} time` : zone;
}

/** For what people keep in a diary, such as a meeting. */
export function localMoment(iso: string, zone: TimeZone): string {
  const shown = wallTime(zone, iso);
  return `${day(shown)}, ${shown.slice(11)} ${zoneName(zone)}`;
}

/** A day so many days after today, or before it. */
export function fromToday(days: number): string {
  return days === 0 ? "Today" : days > 0 ? `In ${counted(days, "day")}` : `${counted(-days, "day")} ago`;
}

export function upperFirst(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export function lowerFirst(text: string): string {
  return text.charAt(0).toLowerCase() + text.slice(1);
}

export function either(alternatives: readonly string[]): string {
  return EITHER.format(alternatives);
}

export function together(items: readonly string[]): string {
  return TOGETHER.format(items);
}
