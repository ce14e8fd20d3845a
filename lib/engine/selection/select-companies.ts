import type { Rulebook } from "../../rulebook/rulebook";
import type { Company } from "../group-companies";
import type { Override } from "../review-input";
import type { Verdict } from "../review-result";
import { restoreCount } from "./constant-count";
import type { Placement } from "./placement";
import { placeByRank } from "./rank-buffer";
import { rankCompanies } from "./rank-companies";
import { placeInBands } from "./size-bands";

/** Places every company: the ranked ones in rank order, then the others. An override moves no rank. */
export function selectCompanies(
  companies: readonly Company[],
  rulebook: Rulebook,
  overrides: readonly Override[],
): Placement[] {
  const { selection } = rulebook;
  const ranked = placeRanked(companies, rulebook);
  const placed = new Set(ranked.map(({ company }) => company));
  const unranked = companies.filter((company) => !placed.has(company));
  const overrideOf = new Map(overrides.map((override) => [override.company, override]));

  const placements = [
    ...ranked.map((placement) =>
      placement.company.eligible ? placement : { ...placement, ...excluded(placement.company, rulebook) },
    ),
    ...unranked.map((company) => ({ company, rank: null, evidence: [], ...excluded(company, rulebook) })),
  ].map((placement) => applyOverride(placement, overrideOf.get(placement.company.id), rulebook));
  return selection.method === "rank-buffer" ? restoreCount(placements, selection) : placements;
}

function placeRanked(companies: readonly Company[], { selection, assumptions }: Rulebook): Placement[] {
  const eligible = companies.filter((company) => company.eligible);
  switch (selection.method) {
    case "rank-buffer":
      return rankCompanies(eligible, assumptions.ties, selection.clauses.enter).map((ranked) =>
        placeByRank(ranked, selection),
      );
    case "size-bands": {
      // Bands are cut from the whole universe; the other screens bite after ranking.
      const universe = companies.filter((company) => company.inUniverse);
      return placeInBands(rankCompanies(universe, assumptions.ties, selection.clause), selection);
    }
    case "every-eligible":
      return rankCompanies(eligible, assumptions.ties, selection.clause).map((ranked) => ({
        ...ranked,
        isMember: true,
        segment: null,
        verdict: { kind: "eligible", clause: selection.clause },
      }));
  }
}

function excluded(company: Company, rulebook: Rulebook): Pick<Placement, "isMember" | "segment" | "verdict"> {
  const lines = company.main ? [company.main, ...company.lines] : [];
  const cause = lines
    .map(({ evidence, gaps }) => evidence.find(({ outcome }) => outcome === "fail") ?? gaps[0])
    .find((evidence) => evidence !== undefined);
  const verdict: Verdict = cause
    ? { kind: "ineligible", clause: cause.clause, evidence: cause }
    : { kind: "absent", clause: rulebook.cites.universe };
  return { isMember: false, segment: null, verdict };
}

function applyOverride(
  placement: Placement,
  override: Override | undefined,
  { selection }: Rulebook,
): Placement {
  if (!override) return placement;
  const { action, clause } = override;
  const { company } = placement;
  const isMember = action !== "force-out";
  if (isMember && company.holdable.length === 0) return placement;
  const lastBand = selection.method === "size-bands" ? selection.bands.at(-1)?.segment : undefined;
  const segment = isMember && lastBand ? (placement.segment ?? company.previousSegment ?? lastBand) : null;
  return { ...placement, isMember, segment, verdict: { kind: "overridden", clause, action } };
}
