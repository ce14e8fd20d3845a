import { compareIds } from "../market/compare-ids";
import { ONE, toDecimal, type Exact } from "../market/exact";
import { callsOn } from "./lines/partly-paid";
import type { ReviewInput } from "./review-input";
import type { Constituent } from "./review-result";
import type { LinePosition } from "./weighting/holdings";
import type { Weighting } from "./weighting/weigh-lines";

/** Describes a line that is held, but for its factor and its weight. */
export function constituentReporter({ events }: ReviewInput): (held: LinePosition) => Constituent {
  const suspended = new Set(events?.figures.flatMap((line) => (line.suspended ? line.id : [])));
  return ({ id, priced, shares, investability, segment, listings }) => {
    const { line, evidence } = priced.source;
    const { price, priceDate } = priced;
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
      cappingFactor: "1",
      weight: "0",
      listedIn: line.listedIn,
      icb: line.icb,
      segment: segment ?? undefined,
      listings: listings > 1 ? listings : undefined,
      calls: callsOn(line, evidence),
      suspended: suspended.has(id) || undefined,
    };
  };
}

/** Heaviest first. `described` has the lines of each company of the weighting, in its order. */
export function reportConstituents(described: readonly Constituent[][], after: Weighting): Constituent[] {
  const rows: { indexCap: Exact; row: Constituent }[] = [];
  after.companies.forEach(({ lines }, company) =>
    lines.forEach(({ indexCap, factor, weight }, line) => {
      const row = { ...(described[company]?.[line] as Constituent) };
      row.weight = weight;
      if (factor !== ONE) row.cappingFactor = toDecimal(factor);
      rows.push({ indexCap, row });
    }),
  );
  return (
    rows
      // Companies held at one ceiling differ only by the rounding of their factors.
      .sort(
        (a, b) =>
          (a.row.weight === b.row.weight ? 0 : b.indexCap.compare(a.indexCap)) ||
          compareIds(a.row.id, b.row.id),
      )
      .map(({ row }) => row)
  );
}
