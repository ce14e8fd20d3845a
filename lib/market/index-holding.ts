import type { CalendarDate } from "./calendar-date";
import type { Decimal } from "./exact";

/** A line as an index holds it on the first day of a calculation. */
export interface IndexHolding {
  id: string;
  currency: string;
  shares: Decimal;
  investability?: Decimal;
  cappingFactor?: Decimal;
}

/** In the order in which several on one day are applied. A consolidation and a scrip issue are splits by another name. */
export const EVENT_TYPES = [
  "delete",
  "capital_repayment",
  "spin_off",
  "rights",
  "split",
  "consolidation",
  "scrip",
  "shares",
] as const;

/** Something that changes a holding before the open on its ex-date. */
export interface HoldingEvent {
  id: string;
  exDate: CalendarDate;
  type: (typeof EVENT_TYPES)[number];
  /** Shares after ÷ shares before. */
  ratio?: Decimal;
  /** Per share: the subscription price, the repayment, the value that is spun off, or the price at which it is deleted. */
  amount?: Decimal;
  /** Set if its file says what the amount is in. */
  currency?: string;
}

export interface Dividend {
  id: string;
  exDate: CalendarDate;
  amount: Decimal;
  withholding?: Decimal;
  currency?: string;
}
