import { line } from "./lines";
import { range, review } from "./market";

export const BILLION = 1e9;
export const geis = (tables) => review({ index: "geis", ...tables });
export const japanese = (id, cap, fields) => line(id, "JP", cap, { price: 1, shares: cap, ...fields });

/**
 * A region in which A, of 10bn, stands at `position` thousandths of a per cent of an index universe of exactly
 * 1,000bn. `fields` alter A's line. Nothing is large enough for the ranking cap.
 */
export function regionWith(position, fields = {}) {
  const above = position * 1e7 - 10 * BILLION;
  const sized = (prefix, total, count) =>
    range(0, count - 1).map((step) =>
      japanese(`${prefix}${step}`, Math.floor(total / count) + (step < total % count ? 1 : 0)),
    );
  const below = 1000 * BILLION - position * 1e7;
  // What lies outside the index universe must be over 2% of the region, so that it ends just where it should.
  const tail = 1000 * BILLION * (1 / 0.98 - 1) + 1e6;
  return below >= 0
    ? [
        ...sized("UP", above, 20),
        japanese("A", 10 * BILLION, fields),
        ...(below > 0 ? sized("DOWN", below, Math.ceil(below / (9 * BILLION))) : []),
        ...sized("TAIL", Math.ceil(tail), 30),
      ]
    : [
        ...sized("UP", 1000 * BILLION, 20),
        japanese("A", -below, fields),
        ...sized("TAIL", Math.ceil(tail) + below, 30),
      ];
}

/** The segment that a line of a result ends in, or null. */
export const segmentOf = (result, id = "A") => result.line(id)?.segment ?? null;
