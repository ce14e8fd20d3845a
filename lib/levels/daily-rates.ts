import type { CalendarDate } from "../market/calendar-date";
import { majorCurrency, partsOfMajor } from "../market/currency";
import type { Rate } from "../market/quote";
import { Incalculable } from "./position";

/** Exchange rates, read forward day by day. */
export class DailyRates {
  private readonly waiting: Rate[];
  private readonly known = new Map<string, { perUsd: number; date?: CalendarDate }>([["USD", { perUsd: 1 }]]);
  private today = "";

  constructor(rates: readonly Rate[]) {
    this.waiting = rates
      .filter(({ perUsd }) => perUsd)
      .sort((a, b) => ((a.date ?? "") < (b.date ?? "") ? 1 : -1));
  }

  moveTo(date: CalendarDate): void {
    this.today = date;
    for (let rate; (rate = this.waiting.at(-1)) && (rate.date ?? "") <= date; this.waiting.pop())
      this.known.set(rate.currency, { perUsd: Number(rate.perUsd), date: rate.date });
  }

  perUsd(currency: string): number {
    const rate =
      this.known.get(currency)?.perUsd ??
      partsOfMajor(currency) * (this.known.get(majorCurrency(currency) ?? "")?.perUsd ?? NaN);
    if (Number.isNaN(rate))
      throw new Incalculable(`there is no exchange rate for ${currency} on or before ${this.today}`);
    return rate;
  }

  /** Whether today's rate is an earlier day's. An undated one stands for any day. */
  isCarried(currency: string): boolean {
    return (
      ((this.known.get(currency) ?? this.known.get(majorCurrency(currency) ?? ""))?.date ?? this.today) <
      this.today
    );
  }
}
