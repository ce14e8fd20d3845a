import type { CalendarDate } from "../market/calendar-date";
import type { Decimal } from "../market/exact";

export interface OpeningLine {
  id: string;
  name: string;
  /** The country whose exchange it trades on. */
  market: string;
  currency: string;
  /** The previous close, adjusted for the day's corporate actions. */
  price: Decimal;
  /** Shares × investability × capping factor. */
  units: Decimal;
  suspended: boolean;
}

/** An index before the day's first tick. Its level is Σ units × price ÷ rate, times the rate of its home currency, over the divisor. */
export interface Opening {
  previous: { date: CalendarDate; level: number };
  divisor: number;
  /** The currency of its level, unless that is the US dollar. It is among `rates`. */
  home?: string;
  lines: readonly OpeningLine[];
  /** Units to the US dollar at the previous close, for each line's currency. */
  rates: Readonly<Record<string, Decimal>>;
}
