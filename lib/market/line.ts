import type { CalendarDate } from "./calendar-date";
import type { Decimal } from "./exact";

export const SECURITY_TYPES = [
  "ordinary",
  "preferred",
  "convertible",
  "loan_stock",
  "dr",
  "fund",
  "partnership",
  "china_a",
] as const;
export type SecurityType = (typeof SECURITY_TYPES)[number];

export const UNDERLYING_INDICES = ["all-world", "asia-pacific", "southbound"] as const;
export type UnderlyingIndex = (typeof UNDERLYING_INDICES)[number];

/** One listed security at a review's cut-off. A field is absent where its cell was blank. */
export interface Line {
  id: string;
  name: string;
  company: string;
  /** Nationality. */
  country: string;
  listedIn: string;
  currency: string;
  securityType: SecurityType;
  price?: Decimal;
  shares?: Decimal;
  market?: string;
  freeFloat?: Decimal;
  foreignLimit?: Decimal;
  foreignHeld?: Decimal;
  icb?: string;
  trbc?: string;
  /** When `icb` or `trbc` took its present value; the two `previous` fields hold the codes before that. */
  reclassifiedOn?: CalendarDate;
  previousIcb?: string;
  previousTrbc?: string;
  underlying?: UnderlyingIndex[];
  listedOn?: CalendarDate;
  surveillance?: boolean;
  publicVotes?: Decimal;
  shariah?: boolean;
  isin?: string;
  sedol?: string;
}

/** The lines under review, and which columns their file had: a blank cell and an absent column differ. */
export interface Securities {
  lines: readonly Line[];
  columns: readonly string[];
}
