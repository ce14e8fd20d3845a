import { dateOfDay, type CalendarDate } from "../market/calendar-date";
import { columnOf, type Panel } from "../market/panel";
import type { Flag } from "./flags";
import type { DivisorChange } from "./walk";

export const VARIANTS = ["capital", "total", "net"] as const;
export type Variant = (typeof VARIANTS)[number];

export const CURRENCIES = ["USD", "EUR", "GBP", "JPY", "CNY"] as const;
/** One of those, or an index's home currency. */
export type Currency = string;

/** What a level is measured in: a currency, `local`, or a standard currency with `-hedged` after it. */
export type Basis = string;
export const BASES: readonly Basis[] = [
  "USD",
  "local",
  ...CURRENCIES.slice(1),
  ...CURRENCIES.map((currency) => `${currency}-hedged` as const),
];

export type Measure = `${Variant} ${Basis}` | "divisor";
export const MEASURES: readonly Measure[] = [
  ...BASES.flatMap((basis) => VARIANTS.map((variant) => `${variant} ${basis}` as const)),
  "divisor",
];

/** The standard measures keep their places, and those in further currencies follow them. */
export function measuresWith(currencies: readonly Currency[] = []): Measure[] {
  return [
    ...MEASURES,
    ...currencies.flatMap((code) => VARIANTS.map((variant) => `${variant} ${code}` as const)),
  ];
}

/** A month of every level of an index and its sub-indices, under `keyOf`. Stored. */
export interface LevelMonth extends Panel {
  changes: DivisorChange[];
  flags: Flag[];
}

export interface Point {
  date: CalendarDate;
  value: number;
}

export const keyOf = (part: string, measure: Measure): string => `${part} ${measure}`;

export const partOfKey = (key: string): string => key.slice(0, key.indexOf(" "));

/** Those in which a part has a level: `home` first, then the standard ones, then any other. */
export function basesOf(months: readonly Panel[], part: string, home: Currency): Basis[] {
  const prefix = keyOf(part, "capital ");
  const stored = months.flatMap(({ keys }) => keys.filter((key) => key.startsWith(prefix)));
  return [...new Set([home, ...BASES, ...stored.map((key) => key.slice(prefix.length))])].filter((basis) =>
    months.some((month) => pointsOf([month], part, `capital ${basis}`).length > 0),
  );
}

export function pointsOf(months: readonly Panel[], part: string, measure: Measure): Point[] {
  return months.flatMap((month) => {
    const column = columnOf(month, keyOf(part, measure));
    if (column === undefined) return [];
    return month.days.flatMap((day, row) => {
      const value = month.values[row * month.keys.length + column] as number;
      return Number.isNaN(value) ? [] : { date: dateOfDay(day), value };
    });
  });
}

/** Those of which a part has any figure, in their stored order. */
export function measuresIn(months: readonly Panel[], part: string): Measure[] {
  const keys = new Set(months.flatMap((month) => month.keys.filter((key) => partOfKey(key) === part)));
  return [...keys]
    .map((key) => key.slice(part.length + 1) as Measure)
    .filter((measure) => pointsOf(months, part, measure).length > 0);
}
