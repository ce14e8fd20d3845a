import type { Decimal } from "./exact";

/** Size bands, largest first. */
export const SEGMENTS = ["large", "mid", "small", "micro"] as const;
export type Segment = (typeof SEGMENTS)[number];

/** A line that was in the index before the review. */
export interface Member {
  id: string;
  /** `company` and `name` identify a member that the securities file no longer lists. */
  company?: string;
  name?: string;
  segment?: Segment;
  investability?: Decimal;
  cappingFactor?: Decimal;
}
