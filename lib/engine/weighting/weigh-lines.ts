import { ONE, share, sum, ZERO, type Exact } from "../../market/exact";
import type { Segment } from "../../market/member";
import type { Rulebook } from "../../rulebook/rulebook";
import { cappingFactors, type CappingFactors } from "./capping-factors";
import { factored, type ByCompany } from "./company-cap";
import type { PricedLine } from "./price-lines";

export interface HeldLine {
  priced: PricedLine;
  investability: Exact;
  /** The n of the 1/n that is already in its investability. */
  listings: number;
  segment?: Segment | null;
  /** A factor already in force. Without one, the line takes the factor that capping gives its company. */
  fixedFactor?: Exact;
}

export interface WeightedLine extends HeldLine {
  factor: Exact;
  indexCap: Exact;
  weight: Exact;
}

export interface Weighting {
  /** By line id. */
  lines: ReadonlyMap<string, WeightedLine>;
  investableCaps: ByCompany;
  weights: ByCompany;
  weightOf: (indexCap: Exact) => Exact;
  capping: CappingFactors;
}

/** Caps companies, then weights lines: a company's lines share its factor. */
export function weighLines(held: readonly HeldLine[], rulebook: Rulebook): Weighting {
  const investableCaps = totalByCompany(held, investableCap);
  const capping = cappingFactors(investableCaps, rulebook);
  const lines = held.map((line) => {
    const factor = line.fixedFactor ?? capping.factors.get(line.priced.source.line.company) ?? ONE;
    return Object.assign(
      {
        factor,
        indexCap: line.fixedFactor ? investableCap(line).mul(factor) : factored(investableCap(line), factor),
        weight: ZERO,
      },
      line,
    );
  });
  const total = sum(lines.map(({ indexCap }) => indexCap));
  const weightOf = (indexCap: Exact): Exact => share(indexCap, total);
  for (const line of lines) line.weight = weightOf(line.indexCap);
  const companyCaps = totalByCompany(lines, ({ indexCap }) => indexCap);
  return {
    lines: new Map(lines.map((line) => [line.priced.source.line.id, line])),
    investableCaps,
    weights: new Map([...companyCaps].map(([company, cap]) => [company, weightOf(cap)])),
    weightOf,
    capping,
  };
}

function investableCap({ priced, investability }: HeldLine): Exact {
  return priced.fullCap.mul(investability);
}

function totalByCompany<Held extends HeldLine>(
  lines: readonly Held[],
  figure: (line: Held) => Exact,
): ByCompany {
  const totals = new Map<string, Exact>();
  for (const line of lines) {
    const { company } = line.priced.source.line;
    totals.set(company, totals.get(company)?.add(figure(line)) ?? figure(line));
  }
  return totals;
}
