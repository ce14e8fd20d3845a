import type { CalendarDate } from "./calendar-date";
import { majorCurrency } from "./currency";
import { exact, ONE, type Exact } from "./exact";
import { lastQuotes, type Rate } from "./quote";

/** Units of a currency to the US dollar, or undefined where no rate is known. */
export type RateLookup = (currency: string) => Exact | undefined;

export function ratesOn(rates: readonly Rate[], date: CalendarDate): RateLookup {
  const perUsd = new Map<string, Exact>([["USD", ONE]]);
  const quoted = rates.filter((rate) => rate.perUsd !== undefined);
  for (const [currency, rate] of lastQuotes(quoted, (quote) => quote.currency, date)) {
    if (rate.perUsd !== undefined) perUsd.set(currency, exact(rate.perUsd));
  }
  return (currency) => perUsd.get(currency) ?? perUsd.get(majorCurrency(currency) ?? "")?.mul(100n);
}
