import { ONE, sharesOf, sum, type Decimal, type Exact } from "../../market/exact";
import type { Rulebook } from "../../rulebook/rulebook";
import { cappingFactors, factored, type CappingFactors } from "./capping-factors";
import type { HeldCompany, LinePosition, Position } from "./holdings";

export interface WeightedLine<Held extends Position = LinePosition> {
  held: Held;
  factor: Exact;
  indexCap: Exact;
  weight: Decimal;
}

export interface WeightedCompany<Held extends Position = LinePosition> {
  held: HeldCompany<Held>;
  lines: WeightedLine<Held>[];
  weight: Decimal;
}

export interface Weighting<Held extends Position = LinePosition> {
  /** In the order in which they were given. */
  companies: WeightedCompany<Held>[];
  lines: WeightedLine<Held>[];
  total: Exact;
  capping: CappingFactors;
}

/** Caps companies, unless their factors are given, then weights lines: a company's lines share its factor. */
export function weighLines<Held extends Position>(
  holdings: readonly HeldCompany<Held>[],
  rulebook: Rulebook,
  capping = cappingFactors(holdings, rulebook),
): Weighting<Held> {
  const lines: WeightedLine<Held>[] = [];
  const companies = holdings.map((company): WeightedCompany<Held> => {
    const shared = capping.factors.get(company.id) ?? ONE;
    const own = company.lines.map((held): WeightedLine<Held> => {
      const { fixedFactor, investableCap } = held;
      const indexCap = fixedFactor ? investableCap.mul(fixedFactor) : factored(investableCap, shared);
      return { held, factor: fixedFactor ?? shared, indexCap, weight: "0" };
    });
    for (const line of own) lines.push(line);
    return { held: company, lines: own, weight: "0" };
  });

  const total = sum(lines.map(({ indexCap }) => indexCap));
  const weightOf = sharesOf(total);
  for (const company of companies) {
    for (const line of company.lines) line.weight = weightOf(line.indexCap);
    company.weight =
      company.lines.length > 1
        ? weightOf(sum(company.lines.map(({ indexCap }) => indexCap)))
        : (company.lines[0]?.weight ?? "0");
  }
  return { companies, lines, total, capping };
}
