import { exact, ONE, share, smaller, sum, type Exact } from "../../../market/exact";
import type { Capping } from "../../../rulebook/rulebook";
import { after, pick, placesWhere, shareRest, withWeightsAt, type JointLimit } from "./limit";
import { shareOut } from "./share-out";

/** The largest companies are scaled to their limit together, and none of the others may pass the last of them. */
export function largestLimit({ count, total: written }: NonNullable<Capping["largest"]>): JointLimit {
  const total = exact(written);
  const held = (weights: readonly Exact[]): Exact =>
    sum(weights.toSorted((a, b) => b.compare(a)).slice(0, count));
  return {
    name: "largest",
    holds: (weights) => held(weights).lte(total),
    apply(field) {
      const { u, ceilings, capped } = field;
      if (held(capped).lte(total)) return { weights: capped, steps: [] };
      const places = placesWhere(u, (_, place) => place < count);
      const top = shareOut(pick(u, places), pick(ceilings, places), total)?.weights;
      if (!top) return null;
      const to = withWeightsAt(capped, places, top);
      const rest = placesWhere(u, (_, place) => place >= count);
      return after(
        [{ limit: "largest", action: "scale", places, from: capped, to }],
        shareRest(field, to, rest, top.reduce(smaller), "largest"),
      );
    },
    /** The capped weights move towards the most even ones that the ceilings allow, just as far as the limit needs. */
    fallBack({ ceilings, capped }) {
      const even = shareOut(
        capped.map(() => ONE),
        ceilings,
        ONE,
      )?.weights;
      if (!even || held(even).gt(total)) return null;
      const part = share(held(capped).sub(total), held(capped).sub(held(even))).reduced();
      return capped.map((weight, place) => weight.mul(ONE.sub(part)).add((even[place] as Exact).mul(part)));
    },
  };
}
