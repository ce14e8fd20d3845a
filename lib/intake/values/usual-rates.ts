/** Roughly the units to the US dollar of recent years. They tell which way round a rate is, and never stand in for one. */
const USUAL = new Map(
  "USD:1 EUR:0.9 GBP:0.77 CHF:0.9 JPY:130 KRW:1300 CNY:7 CNH:7 HKD:7.8 TWD:31 SGD:1.33 MYR:4.3 THB:33 IDR:15000 PHP:55 VND:24000 INR:80 PKR:230 LKR:260 AUD:1.45 NZD:1.6 CAD:1.33 MXN:19 BRL:5 CLP:850 COP:4000 PEN:3.6 SEK:10 NOK:10 DKK:6.7 ISK:130 PLN:3.9 CZK:22 HUF:340 RON:4.5 RUB:80 ZAR:17 ILS:3.5 SAR:3.75 AED:3.67 QAR:3.64 KWD:0.31"
    .split(" ")
    .map((entry) => [entry.slice(0, 3), Number(entry.slice(4))]),
);

export function usualRate(currency: string): number | undefined {
  return USUAL.get(currency);
}

/** By what factor, of 1 or more, a rate of `quote` per `base` differs from the usual one. NaN if that is not known. */
export function timesUnusual(base: string, quote: string, rate: number): number {
  const ratio = (rate * (USUAL.get(base) ?? NaN)) / (USUAL.get(quote) ?? NaN);
  return Math.max(ratio, 1 / ratio);
}

/** The currencies of which a US dollar could buy so many, the likeliest first. */
export function currenciesNear(perUsd: number): string[] {
  const distance = (currency: string): number => timesUnusual("USD", currency, perUsd);
  return [...USUAL.keys()]
    .filter((currency) => distance(currency) < 1.6)
    .sort((a, b) => distance(a) - distance(b));
}
