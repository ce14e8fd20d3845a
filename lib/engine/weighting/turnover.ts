import { sum, ZERO, type Exact } from "../../market/exact";
import type { Weighting } from "./weigh-lines";

/** The part of a tracking portfolio that changes hands: half the summed absolute changes in line weight. */
export function oneWayTurnover(before: Weighting, after: Weighting): Exact {
  // Caps are summed before they are divided by their totals, which keeps the fractions short.
  const rising = { before: [] as Exact[], after: [] as Exact[] };
  const falling = { before: [] as Exact[], after: [] as Exact[] };
  for (const id of new Set([...before.lines.keys(), ...after.lines.keys()])) {
    const [was, is] = [before.lines.get(id), after.lines.get(id)];
    const side = (is?.weight ?? ZERO).gt(was?.weight ?? ZERO) ? rising : falling;
    side.before.push(was?.indexCap ?? ZERO);
    side.after.push(is?.indexCap ?? ZERO);
  }
  const change = (side: typeof rising): Exact =>
    after.weightOf(sum(side.after)).sub(before.weightOf(sum(side.before)));
  return change(rising).sub(change(falling)).div(2n);
}
