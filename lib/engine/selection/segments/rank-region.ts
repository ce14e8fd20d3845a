import { exact, sum, toDecimal, type Decimal, type Exact } from "../../../market/exact";
import type { Assumptions } from "../../../rulebook/assumptions";
import type { SizeSegments } from "../../../rulebook/rulebook";
import type { Evidence } from "../../evidence";
import type { Company } from "../../group-companies";
import type { EntryLevels } from "../../handover";
import { positionsOf, type Position } from "../cumulative";
import type { Ranked } from "../placement";
import { rankCompanies } from "../rank-companies";

export interface RegionRanking {
  ranked: (Ranked & { position: Position })[];
  fullCap: Exact;
  indexUniverse: Exact;
  entry: EntryLevels;
}

/**
 * Ranks a region with no company counting for more than the ranking cap of its uncapped total. Positions are
 * measured against the index universe: the top part of the capped total.
 */
export function rankRegion(
  companies: readonly Company[],
  rule: SizeSegments,
  assumptions: Assumptions,
): RegionRanking {
  const order = rankCompanies(
    companies.filter(({ inUniverse }) => inUniverse),
    assumptions,
    rule.clauses.ranking,
  );
  const fullCap = sum(order.map(({ company }) => company.fullCap));
  const most = fullCap.mul(exact(rule.rankingCap));
  const caps = order.map(({ company }) => (company.fullCap.gt(most) ? most : company.fullCap));
  const inRegion = positionsOf(caps, sum(caps), assumptions);
  const indexUniverse = sum(caps.filter((_, index) => inRegion[index]?.within(rule.indexUniverse)));
  const positions = positionsOf(caps, indexUniverse, assumptions);

  const ranked = order.map((placed, index) => {
    const measured = toDecimal(placed.company.fullCap, 2);
    const capped: Evidence[] =
      caps[index] === most
        ? [
            {
              rule: "ranking-cap",
              clause: rule.clauses.rankingCap,
              outcome: "applied",
              measured,
              test: "at-most",
              threshold: toDecimal(most, 2),
              unit: "usd",
            },
          ]
        : [];
    return { ...placed, evidence: [...capped, ...placed.evidence], position: positions[index] as Position };
  });
  const smallestWithin = (limit: Decimal): Decimal => {
    const company = ranked.findLast(({ position }) => position.within(limit))?.company;
    return company ? toDecimal(company.fullCap, 2) : "0";
  };
  const entry = {
    large: smallestWithin(rule.large.enter),
    mid: smallestWithin(rule.mid.enter),
    beyond: smallestWithin(rule.micro.beyond),
    small: smallestWithin(rule.small.enter),
  };
  return { ranked, fullCap, indexUniverse, entry };
}
