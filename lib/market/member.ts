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
  /** Those that the index holds. */
  shares?: Decimal;
  /** The n of a 1/n factor that its investability includes. */
  listings?: number;
  /** Its last known price, by which it is weighted if the securities file no longer lists it. */
  last?: { price: Decimal; currency: string; perUsd: Decimal };
}

export function isLarger(segment: Segment, other: Segment): boolean {
  return SEGMENTS.indexOf(segment) < SEGMENTS.indexOf(other);
}

export function largestSegment(segments: readonly (Segment | null | undefined)[]): Segment | null {
  return SEGMENTS.find((segment) => segments.includes(segment)) ?? null;
}
