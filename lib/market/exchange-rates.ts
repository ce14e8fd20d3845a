import type { CalendarDate } from "./calendar-date";
import { majorCurrency, partsOfMajor } from "./currency";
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
  return (currency) =>
    perUsd.get(currency) ?? perUsd.get(majorCurrency(currency) ?? "")?.mul(BigInt(partsOfMajor(currency)));
}

/** Currencies that have been worth well under half a US dollar for decades. */
const WEAK = new Set(
  "KRW JPY IDR VND INR TWD THB PHP HKD CNY CNH MYR SEK NOK DKK CZK HUF ISK MXN CLP COP ZAR EGP AED SAR QAR PKR RUB".split(
    " ",
  ),
);

/** Wide bounds on units per US dollar, which a rate that is the wrong way round falls outside. */
const BOUNDS: Readonly<Record<string, readonly [number, number]>> = {
  GBP: [0, 1],
  KWD: [0, 1],
  EUR: [0, 1.25],
  AUD: [0.9, Infinity],
  NZD: [1, Infinity],
  SGD: [1, Infinity],
  CAD: [0.9, Infinity],
  ILS: [1, Infinity],
  PLN: [1, Infinity],
  BRL: [1, Infinity],
};

export function isPlausibleRate(currency: string, perUsd: number): boolean {
  const [low, high] = WEAK.has(currency) ? [0.5, Infinity] : (BOUNDS[currency] ?? [0, Infinity]);
  return perUsd >= low && perUsd <= high;
}
