import { compareIds } from "../../market/compare-ids";
import { larger, ONE, type Exact } from "../../market/exact";
import { Rational } from "../../market/rational";
import type { Rulebook } from "../../rulebook/rulebook";
import { valueIn } from "../column-value";
import { applyLimits, type Applied, type Limits } from "./limits/apply-limits";
import { asParts, weightBases, type Bases, type Weighable } from "./weight-bases";

export interface CappingFactors {
  /** A company that is not listed keeps a factor of 1. */
  factors: ReadonlyMap<string, Exact>;
  /** The companies that can take any weight, the heaviest before limits first, and that weight. */
  order: readonly Weighable[];
  u: readonly Exact[];
  /** Null if there are too few companies for the company cap. */
  applied: Applied | null;
  assumed: Bases["assumed"];
}

export const NO_FACTORS: CappingFactors = {
  factors: new Map(),
  order: [],
  u: [],
  applied: { method: "company", weights: [], rounds: [], steps: [], ceilings: [] },
  assumed: [],
};

/** The factor for each company's investable cap that gives it the weight that the rules ask for. */
export function cappingFactors(
  companies: readonly Weighable[],
  {
    capping,
    weighting,
    assumptions,
  }: Pick<Rulebook, "weighting" | "assumptions"> & { capping: Limits | null },
): CappingFactors {
  // A company with nothing investable can take no weight, so it is no help in meeting a limit.
  const open = capping ? companies.filter(({ investableCap }) => investableCap.n > 0n) : [];
  if (!capping || open.length === 0) return NO_FACTORS;
  const { bases, assumed } = weightBases(open, weighting);
  const sorted = open
    .map((company, place) => ({ company, base: bases[place] as Exact }))
    .sort(
      (a, b) =>
        b.base.compare(a.base) ||
        b.company.fullCap.compare(a.company.fullCap) ||
        compareIds(a.company.id, b.company.id),
    );
  const order = sorted.map(({ company }) => company);
  const u = asParts(sorted.map(({ base }) => base));
  const applied = applyLimits(u, (place, column) => valueIn(order[place] as Weighable, column), capping);
  const weights = applied?.weights ?? (assumptions.tooFewToCap === "uncapped" ? u : u.map(() => ONE));
  return { factors: factorsFor(weights, order), order, u, applied, assumed };
}

/** Factors are rounded far beyond any place that is shown, because a sum of unlike fractions grows without bound. */
const PLACES = 10n ** 48n;
const NEARLY_ONE = PLACES - 10n ** 12n;

/** Scaled so that the highest is 1. */
function factorsFor(weights: readonly Exact[], order: readonly Weighable[]): Map<string, Exact> {
  const ratios = order.map(({ investableCap }, place) => (weights[place] as Exact).div(investableCap));
  const highest = ratios.reduce(larger).reduced();
  const factors = new Map<string, Exact>();
  const scale = highest.d * PLACES;
  ratios.forEach(({ n, d }, place) => {
    const factor = (n * scale) / (d * highest.n);
    if (factor < NEARLY_ONE) factors.set((order[place] as Weighable).id, new Rational(factor, PLACES));
  });
  return factors;
}

export function factored(cap: Exact, factor: Exact): Exact {
  return factor === ONE ? cap : cap.mul(factor);
}
