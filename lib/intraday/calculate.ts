import type { RealTime } from "../rulebook/intraday-rules";
import type { Opening } from "./opening";
import { readIndex, type Figures, type Reading, type Situation } from "./status";
import type { Quotes } from "./ticks";
import { valueIndex, type Accepted } from "./value-index";

export interface Calculation {
  figures: Figures;
  reading: Reading;
  /** This calculation went beyond a limit, and no hold was open. */
  startsHold: boolean;
}

/** One step of the day. A level beyond the limits is never published: the last good one stands. */
export function calculate(
  situation: Situation & { rules: RealTime; opening: Opening; quotes: Quotes; accepted: Accepted },
  now: number,
): Calculation {
  const { rules, opening, quotes, accepted, session } = situation;
  const valuation = valueIndex(opening, quotes, accepted, rules);
  const startsHold = situation.heldAt === null && valuation.breaches.length > 0;
  const heldAt = startsHold ? (situation.figures?.published ?? opening.previous.level) : situation.heldAt;
  // The closing ticks arrive a moment after the close.
  const at = Math.max(session.opens, Math.min(now, session.closes));
  const figures = { ...valuation, at, previous: opening.previous, published: heldAt ?? valuation.level };
  return { figures, reading: readIndex({ ...situation, figures, heldAt }, at), startsHold };
}
