import { share, sum, type Exact } from "../../../market/exact";

export interface Round {
  /** Those that it found above their ceilings, at the weight of their base times `multiplier`. */
  over: number[];
  multiplier: Exact;
  remaining: Exact;
}

export interface Shared {
  weights: Exact[];
  rounds: Round[];
}

/**
 * Gives out a total in proportion to some bases, holds whoever is above their ceiling at it, and repeats. Null if the
 * ceilings leave no room for the total. A base of zero gets nothing.
 */
export function shareOut(bases: readonly Exact[], ceilings: readonly Exact[], total: Exact): Shared | null {
  if (total.n < 0n) return null;
  const baseAt = (place: number): Exact => bases[place] as Exact;
  const ceilingAt = (place: number): Exact => ceilings[place] as Exact;
  /** The multiplier at which each would reach its ceiling. Floats only pick out those near enough to be compared exactly. */
  const reach = Float64Array.from(
    bases,
    (base, place) => ceilingAt(place).approximate() / base.approximate(),
  );
  const held = new Uint8Array(bases.length);
  const rounds: Round[] = [];
  let [free, remaining] = [sum(bases), total];
  for (;;) {
    if (free.n === 0n && remaining.n !== 0n) return null;
    const multiplier = share(remaining, free);
    const near = multiplier.approximate();
    const over: number[] = [];
    for (let place = 0; place < reach.length; place++) {
      const at = reach[place] as number;
      if (held[place] || !(at <= near * (1 + 1e-9))) continue;
      if (at < near * (1 - 1e-9) || baseAt(place).mul(multiplier).gt(ceilingAt(place))) over.push(place);
    }
    if (over.length === 0) {
      const short = multiplier.reduced();
      return {
        rounds,
        weights: bases.map((base, place) => (held[place] ? ceilingAt(place) : base.mul(short))),
      };
    }
    for (const place of over) held[place] = 1;
    free = free.sub(sum(over.map(baseAt)));
    remaining = remaining.sub(sum(over.map(ceilingAt))).reduced();
    rounds.push({ over, multiplier, remaining });
  }
}

/** The same with a floor under each, which no ceiling may be below. Null if the floors alone are more than the total. */
export function shareAbove(
  bases: readonly Exact[],
  floors: readonly Exact[],
  ceilings: readonly Exact[],
  total: Exact,
): Exact[] | null {
  // The bases are in falling order, so it is the last of them that rest on their floors.
  for (let free = bases.length; free >= 0; free--) {
    const resting = floors.slice(free);
    const { weights } =
      shareOut(bases.slice(0, free), ceilings.slice(0, free), total.sub(sum(resting))) ?? {};
    if (weights?.every((weight, place) => weight.gte(floors[place] as Exact)))
      return [...weights, ...resting];
  }
  return null;
}
