import type { Figures, HeldLine } from "../market/composition";
import { exact, toDecimal, type Exact } from "../market/exact";
import type { Rulebook } from "../rulebook/rulebook";
import { capBasis } from "../rulebook/weight-basis";
import { inEachWeighting, newFactors } from "./factors";

/** New figures for a line, with the factors that leave its weight as it was, where they are no part of the weighting. */
export function keepingWeight(rulebook: Rulebook, line: HeldLine, figures: Figures): Figures {
  // Shares that come with a price are those of a corporate action, which moves no weight.
  if (figures.price !== undefined || figures.cappingFactor !== undefined || figures.factors) return figures;
  const kept = inEachWeighting(rulebook, (rules, seen) => {
    const [basis, { cappingFactor }] = [capBasis(rules), seen(line)];
    if (basis === "float_cap") return cappingFactor;
    const units = ({ shares, investability }: HeldLine): Exact =>
      exact(investability).mul(exact(basis ? 1 : shares));
    const [before, after] = [units(line), units({ ...line, ...figures })];
    return after.n === 0n || before.equals(after)
      ? cappingFactor
      : toDecimal(exact(cappingFactor).mul(before).div(after));
  });
  return { ...figures, ...newFactors(line, kept) };
}
