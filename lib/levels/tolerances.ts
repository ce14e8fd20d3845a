/** The largest moves in a day, up or down and as fractions, that pass without a flag. */
export interface Tolerances {
  /** Of a line's close from the one before, after that morning's corporate actions. */
  line: number;
  /** Of the capital level. */
  level: number;
}

/** No rulebook gives any, so these are ours. A 3-for-2 split that nobody entered is a fall of a third. */
export const DEFAULT_TOLERANCES: Tolerances = { line: 0.25, level: 0.04 };

/** What floats make of a move that is exactly at the tolerance. */
const NOISE = 1e-12;

export function isBeyond(now: number, before: number, tolerance: number): boolean {
  return Math.abs(now / before - 1) > tolerance + NOISE;
}
