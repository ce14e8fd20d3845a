import type { CalendarDate } from "./calendar-date";
import type { Decimal } from "./exact";

export interface Price {
  id: string;
  price?: Decimal;
  /** Set if its file says what it is in. */
  currency?: string;
  date?: CalendarDate;
}

export interface Rate {
  currency: string;
  perUsd?: Decimal;
  date?: CalendarDate;
}

export interface Volume {
  id: string;
  date: CalendarDate;
  volume?: Decimal;
  shares?: Decimal;
  suspended?: boolean;
}

/** For each key, its last quote on or before `date`. An undated quote stands for any day. */
export function lastQuotes<Quote extends { date?: CalendarDate }>(
  quotes: readonly Quote[],
  keyOf: (quote: Quote) => string,
  date: CalendarDate,
): Map<string, Quote> {
  const last = new Map<string, Quote>();
  for (const quote of quotes) {
    const day = quote.date ?? "";
    const held = last.get(keyOf(quote));
    if (day <= date && (!held || day > (held.date ?? ""))) last.set(keyOf(quote), quote);
  }
  return last;
}

/** How far an index has moved, as end ÷ start, for rules whose levels are index-adjusted. */
export interface Adjustment {
  index: string;
  factor: Decimal;
}
