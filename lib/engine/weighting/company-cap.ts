import { exact, ONE, sum, toDecimal, type Exact } from "../../market/exact";
import type { CappingRound } from "../review-result";

/** A figure for each company, by id. */
export type ByCompany = ReadonlyMap<string, Exact>;

/** The weights and the rounds are worked out only if asked for, because the factors are all that weighting needs. */
export interface Capped {
  /** With k companies held at Z this is Z·U / ((1 − kZ)·m) for each of them. Any other keeps a factor of 1. */
  factors: ByCompany;
  weights: () => ByCompany;
  rounds: () => CappingRound[];
}

/**
 * Shares `total` among companies in proportion to their caps, with none above `limit`. Each round holds
 * those above the limit at it and shares the rest among the others, which can push more of them over.
 * Returns null if there are too few companies for any such weights to exist. Caps must be above zero.
 */
export function capCompanies(caps: ByCompany, limit: Exact, total: Exact): Capped | null {
  if (limit.mul(exact(caps.size)).lt(total)) return null;
  const [ids, values] = [[...caps.keys()], [...caps.values()]];
  const sizes = new Float64Array(values.length);
  for (let place = 0; place < values.length; place++) sizes[place] = (values[place] as Exact).approximate();
  const capAt = (place: number): Exact => values[place] as Exact;

  const factors = new Map<string, Exact>();
  const rounds: { over: number[]; multiplier: Exact; held: number; remaining: Exact }[] = [];
  let [freeCap, remaining, held] = [sum(values), total, 0];
  for (;;) {
    const multiplier = remaining.div(freeCap);
    const bar = limit.div(multiplier);
    // Floats only pick out those near enough to be compared exactly.
    const near = bar.approximate() * (1 - 1e-9);
    const over: number[] = [];
    for (let place = 0; place < sizes.length; place++)
      if ((sizes[place] as number) >= near && capAt(place).gt(bar)) over.push(place);
    if (over.length === 0) {
      const level = bar.reduced();
      for (const round of rounds)
        for (const place of round.over) factors.set(ids[place] as string, level.div(capAt(place)));
      return {
        factors,
        weights: () =>
          new Map([...caps].map(([id, cap]) => [id, factors.has(id) ? limit : cap.mul(multiplier)])),
        rounds: () =>
          rounds.map((round) => ({
            over: round.over
              .toSorted((a, b) => capAt(b).compare(capAt(a)))
              .map((place) => ({
                company: ids[place] as string,
                weight: toDecimal(capAt(place).mul(round.multiplier)),
              })),
            held: round.held,
            remaining: toDecimal(round.remaining),
          })),
      };
    }
    for (const place of over) sizes[place] = -1;
    held += over.length;
    freeCap = freeCap.sub(sum(over.map(capAt)));
    remaining = total.sub(limit.mul(exact(held)));
    rounds.push({ over, multiplier, held, remaining });
  }
}

/** A cap times its factor. The factor divides by that cap, and a sum of many such would grow without bound unless each is reduced. */
export function factored(cap: Exact, factor: Exact): Exact {
  if (factor === ONE) return cap;
  return factor.d === 1n ? cap.mul(factor) : cap.mul(factor).reduced();
}
