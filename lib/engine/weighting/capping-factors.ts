import { exact, ONE, ZERO } from "../../market/exact";
import type { Rulebook } from "../../rulebook/rulebook";
import type { CappingOutcome } from "../review-result";
import { capCompanies, type ByCompany, type Capped } from "./company-cap";
import { exceedsLargestLimit, limitLargest } from "./largest-limit";

export interface CappingFactors extends Pick<CappingOutcome, "method">, Pick<Capped, "rounds"> {
  /** A company that is not listed keeps a factor of 1. */
  factors: ByCompany;
}

/** The factor for each company's investable cap that brings the weights within the limits. */
export function cappingFactors(
  investableCaps: ByCompany,
  { capping, assumptions }: Rulebook,
): CappingFactors {
  const none = { method: "company", rounds: () => [], factors: new Map() } as const;
  if (!capping) return none;
  // A company with nothing investable can take no weight, so it is no help in meeting the cap.
  const caps: ByCompany = new Map([...investableCaps].filter(([, cap]) => cap.gt(ZERO)));
  if (caps.size === 0) return none;

  const cap = exact(capping.company);
  const capped = capCompanies(caps, cap, ONE);
  if (capped) {
    const { weights, rounds, factors } = capped;
    if (!capping.largest || !exceedsLargestLimit(caps, weights(), capping.largest)) {
      return { method: "company", rounds, factors };
    }
    const limited = limitLargest(caps, cap, capping.largest);
    if (limited) return { method: "largest", rounds, factors: factorsFor(limited, caps) };
  }
  const equal: ByCompany = new Map([...caps.keys()].map((id) => [id, ONE]));
  const factors = assumptions.tooFewToCap === "uncapped" ? new Map() : factorsFor(equal, caps);
  return { method: "too-few", rounds: none.rounds, factors };
}

/** Scaled so that the highest is 1. */
function factorsFor(weights: ByCompany, caps: ByCompany): ByCompany {
  const ratios = [...caps].map(([id, cap]) => [id, (weights.get(id) ?? ZERO).div(cap)] as const);
  const highest = ratios.reduce((top, [, ratio]) => (ratio.gt(top) ? ratio : top), ZERO);
  return new Map(
    ratios.map(([id, ratio]) => [id, ratio.equals(highest) ? ONE : ratio.div(highest).reduced()]),
  );
}
