import type { CalendarDate } from "./calendar-date";
import type { Decimal } from "./exact";
import type { OwnValues } from "./own-columns";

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

/** Those that the shipped rulebooks choose from. A rulebook of one's own may name any other. */
export const UNDERLYING_INDICES = ["all-world", "asia-pacific", "southbound", "asean-all-share"] as const;
export type UnderlyingIndex = string;

export const DELETION_REASONS = ["surveillance", "trading", "takeover", "other"] as const;
export type DeletionReason = (typeof DELETION_REASONS)[number];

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
  /** Its id before it moved to another exchange on `listedOn`. It may be the same id. */
  previousId?: string;
  /** Per share: the fixed calls still to be paid on a partly paid line. */
  unpaidCalls?: Decimal;
  /** For a tracker stock, the part of the business unit that its issued shares stand for. */
  trackedInterest?: Decimal;
  /** With `unlistedVotes`, gives the company's public votes where `publicVotes` does not. */
  votesPerShare?: Decimal;
  unlistedVotes?: Decimal;
  stockConnect?: boolean;
  stockConnectOn?: CalendarDate;
  /** When it went onto, and came off, the SEC's conclusive HFCAA list. */
  hfcaaListedOn?: CalendarDate;
  hfcaaClearedOn?: CalendarDate;
  /** The confirmed first day of a local listing that will replace this US one. */
  localListingOn?: CalendarDate;
  /** The line of the same company into which it converts freely. */
  convertsInto?: string;
  /** When and why it last left the index under review. */
  deletedOn?: CalendarDate;
  deletedFor?: DeletionReason;
  /** Chosen by its exchange, for an index whose members the exchanges choose. */
  nominated?: boolean;
  /** Whether it may join at an interim review. */
  newlyEligible?: boolean;
  own?: OwnValues;
}

/** The lines under review, and which columns their file had: a blank cell and an absent column differ. */
export interface Securities {
  lines: readonly Line[];
  columns: readonly string[];
}

/** What the review of an underlying index made of one line. */
export interface SourceLine {
  id: string;
  underlying?: UnderlyingIndex[];
  investability?: Decimal;
}

/** Whether enough has been said of a line to name it and to value it. */
export function isDescribed({ name, country, currency }: Partial<Line>): boolean {
  return name !== undefined && country !== undefined && currency !== undefined;
}

/** For a rung of a ladder: the lines that the rungs above it hold, and those that have just left them. */
export interface RungsAbove {
  held: { id: string; index: string }[];
  left: string[];
}
