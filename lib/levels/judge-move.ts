import type { FlagKind } from "./flags";
import { DEFAULT_TOLERANCES, isBeyond } from "./tolerances";

/** An action that changes a price by less cannot be told from a day's trading. */
const TELLING_ACTION = Math.log(1.2);

/**
 * What is odd about a close, if anything is. `adjusted` is the last close after any corporate action since, and
 * `unadjusted` is that close as it was.
 */
export function judgeMove(
  close: number,
  adjusted: number,
  unadjusted = adjusted,
  tolerance = DEFAULT_TOLERANCES.line,
): FlagKind | null {
  const move = close / adjusted;
  const action = unadjusted === adjusted ? 0 : Math.log(unadjusted / adjusted);
  if (Math.abs(action) >= TELLING_ACTION) {
    const isNear = (times: number): boolean =>
      Math.abs(Math.log(move) - times * action) < Math.min(Math.abs(action) / 3, 0.2);
    if (isNear(1)) return "action-unseen";
    if (isNear(2)) return "action-inverted";
  }
  return isBeyond(close, adjusted, tolerance) ? "large-move" : null;
}
