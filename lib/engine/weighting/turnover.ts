import { share, sum, type Exact } from "../../market/exact";
import type { Position } from "./holdings";
import type { Weighting } from "./weigh-lines";

/** Far more than the error of a weight in floats. Two that are closer than this part of their size are compared exactly. */
const DOUBT = 1e-12;

/** The part of a tracking portfolio that changes hands: half the summed absolute changes in line weight. */
export function turnoverFrom(before: Weighting<Position>): (after: Weighting) => Exact {
  const earlier = new Map(before.lines.map(({ held, indexCap }) => [held.id, indexCap]));
  return (after) => {
    // Caps are summed before they are divided by their totals, which keeps the fractions short.
    const rising = { before: [] as Exact[], after: [] as Exact[] };
    const [wasTotal, isTotal] = [before.total.approximate(), after.total.approximate()];
    const rises = (was: Exact, is: Exact): boolean => {
      const from = was.approximate() / wasTotal;
      const to = is.approximate() / isTotal;
      return Math.abs(to - from) > Math.abs(to + from) * DOUBT
        ? to > from
        : share(is, after.total).gt(share(was, before.total));
    };
    for (const { held, indexCap } of after.lines) {
      const was = earlier.get(held.id);
      if (was && !rises(was, indexCap)) continue;
      rising.after.push(indexCap);
      if (was) rising.before.push(was);
    }
    const bought = share(sum(rising.after), after.total).sub(share(sum(rising.before), before.total));
    // As much is sold as is bought, unless one of the two indices holds nothing.
    const gained = share(after.total, after.total).sub(share(before.total, before.total));
    return bought.sub(gained.div(2n));
  };
}
