import { compareIds } from "../market/compare-ids";
import { ONE, share, sum, toDecimal, ZERO } from "../market/exact";
import type { ReviewInput } from "./review-input";
import type { CappingOutcome, Constituent } from "./review-result";
import type { Weighting } from "./weighting/weigh-lines";

export function reportConstituents({ lines }: Weighting, { events }: ReviewInput): Constituent[] {
  const suspended = new Set(events?.figures.flatMap((line) => (line.suspended ? line.id : [])));
  return [...lines]
    .sort(([idA, a], [idB, b]) => b.indexCap.compare(a.indexCap) || compareIds(idA, idB))
    .map(([id, { priced, investability, factor, weight, segment, listings }]) => {
      const { line } = priced.source;
      const { price, shares, priceDate } = priced.effective ?? priced;
      return {
        id,
        company: line.company,
        name: line.name,
        isin: line.isin ?? null,
        sedol: line.sedol ?? null,
        country: line.country,
        currency: line.currency,
        price: toDecimal(price),
        priceDate,
        perUsd: toDecimal(priced.perUsd),
        shares: toDecimal(shares),
        investability: toDecimal(investability),
        cappingFactor: toDecimal(factor),
        weight: toDecimal(weight),
        listedIn: line.listedIn,
        icb: line.icb,
        segment: segment ?? undefined,
        listings: listings > 1 ? listings : undefined,
        suspended: suspended.has(id) || undefined,
      };
    });
}

export function reportCapping(
  { investableCaps, weights, capping }: Weighting,
  indicative: boolean,
): CappingOutcome {
  const total = sum(investableCaps.values());
  const companies = [...investableCaps]
    .sort(([idA, a], [idB, b]) => b.compare(a) || compareIds(idA, idB))
    .map(([company, cap]) => ({
      company,
      investableCap: toDecimal(cap, 2),
      uncappedWeight: toDecimal(share(cap, total)),
      factor: toDecimal(capping.factors.get(company) ?? ONE),
      weight: toDecimal(weights.get(company) ?? ZERO),
    }));
  return { method: capping.method, indicative, rounds: capping.rounds(), companies };
}
