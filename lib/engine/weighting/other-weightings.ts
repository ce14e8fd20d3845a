import { ONE, toDecimal } from "../../market/exact";
import type { Rulebook } from "../../rulebook/rulebook";
import type { Constituent } from "../review-result";
import type { Weighting } from "./weigh-lines";

/** The index's members as one of its other weightings has them. */
export interface OtherWeights {
  rules: Rulebook;
  /** The basket that its factors were worked out on. */
  capped: Weighting;
}

export function withOtherFactors(lines: Constituent[], others: readonly OtherWeights[]): Constituent[] {
  if (others.length === 0) return lines;
  return lines.map((line) => ({
    ...line,
    factors: Object.fromEntries(
      others.map(({ rules, capped }) => [
        rules.id,
        toDecimal(capped.capping.factors.get(line.company) ?? ONE),
      ]),
    ),
  }));
}
