import { sum, ZERO, type Exact } from "../../market/exact";
import type { Weighting } from "./weigh-lines";

/** The part of a tracking portfolio that changes hands: half the summed absolute changes in line weight. */
export function oneWayTurnover(before: Weighting, after: Weighting): Exact {
  const weightIn = ({ lines }: Weighting, id: string): Exact => lines.get(id)?.weight ?? ZERO;
  const ids = new Set([...before.lines.keys(), ...after.lines.keys()]);
  return sum([...ids].map((id) => weightIn(after, id).sub(weightIn(before, id)).abs())).div(2n);
}
