import type { CalendarDate } from "../../market/calendar-date";
import type { Holding } from "../../market/corporate-action";
import type { Exact } from "../../market/exact";
import type { Evidence } from "../evidence";
import type { ValuedLine } from "../group-companies";
import type { Finding } from "../review-result";

/** A line at the price that weights are worked out on. */
export interface PricedLine extends Holding {
  source: ValuedLine;
  priceDate: CalendarDate;
  perUsd: Exact;
  fullCap: Exact;
  /** What the index holds of it, in the same units as `shares`, where that is known. */
  heldShares: Exact | undefined;
  evidence: Evidence[];
  /** These matter only if the line is a constituent after the review. */
  findings: Finding[];
}
