import { factorIn, type Factors, type HeldLine } from "../market/composition";
import type { Decimal } from "../market/exact";
import { otherWeightings } from "../rulebook/companions";
import type { Rulebook } from "../rulebook/rulebook";

/** Shows a line with the factor that it has in one weighting. */
export type Seen = (line: HeldLine) => HeldLine;

export function seenIn({ id }: Rulebook, family: Rulebook): Seen {
  return (line) => (id === family.id ? line : { ...line, cappingFactor: factorIn(line, id) });
}

/** A line's factor in an index and in each of its other weightings, all by one rule. */
export function inEachWeighting(
  family: Rulebook,
  factorOf: (rules: Rulebook, seen: Seen) => Decimal,
): Factors {
  const cappingFactor = factorOf(family, seenIn(family, family));
  const others = otherWeightings(family).map(
    (rules) => [rules.id, factorOf(rules, seenIn(rules, family))] as const,
  );
  return others.length > 0 ? { cappingFactor, factors: Object.fromEntries(others) } : { cappingFactor };
}

/** An index with one weighting has no `factors`, not even an empty one. */
export function factorsOf({ cappingFactor, factors }: Factors): Factors {
  return factors ? { cappingFactor, factors } : { cappingFactor };
}

/** Those of some factors that a line does not have already. */
export function newFactors(line: Factors, { cappingFactor, factors }: Factors): Partial<Factors> {
  return {
    ...(cappingFactor !== line.cappingFactor && { cappingFactor }),
    ...(Object.entries(factors ?? {}).some(([id, factor]) => factor !== factorIn(line, id)) && { factors }),
  };
}
