import type { CalendarDate } from "./calendar-date";
import type { Decimal } from "./exact";

export const HOLDER_TYPES = [
  "government",
  "government_pension",
  "sovereign_fund",
  "director",
  "employee_plan",
  "public_company",
  "founder",
  "private_company",
  "individual",
  "strategic",
  "portfolio",
  "nominee",
  "investment_company",
  "etf",
] as const;
export type HolderType = (typeof HOLDER_TYPES)[number];

/** One holder's stake in a line. */
export interface Stake {
  id: string;
  holder: string;
  type: HolderType;
  /** A fraction of the line's shares. */
  stake: Decimal;
  lockedUntil?: CalendarDate;
  /** Whether it counted as restricted at the last review. */
  wasRestricted?: boolean;
}
