import type { Rulebook } from "../../rulebook/rulebook";
import type { Company } from "../group-companies";
import type { ReviewContext } from "../review-context";
import type { Override } from "../review-input";
import { restoreCount } from "./constant-count";
import { selectWithCountryScreen } from "./country-screen";
import { selectByCoverage } from "./coverage";
import { selectNominated } from "./nominated";
import { excluded, type Placement, type Selected } from "./placement";
import { placeByRank } from "./rank-buffer";
import { rankCompanies } from "./rank-companies";
import type { RegionalLevels } from "./segments/regional-levels";
import { selectBySegments } from "./segments/size-segments";
import { placeInBands } from "./size-bands";

/** Places every company: the ranked ones in rank order, then the others. An override moves no rank. */
export function selectCompanies(
  companies: readonly Company[],
  context: ReviewContext,
  levels: ReadonlyMap<string, RegionalLevels>,
): Selected {
  const { rulebook, input } = context;
  const { selection } = rulebook;
  const selected = byMethod(companies, context, levels);
  const placed = new Map(selected.placements.map((placement) => [placement.company.id, placement]));
  const overrideOf = new Map(input.overrides?.map((override) => [override.company, override]));

  const placements = [
    ...selected.placements.filter(({ rank }) => rank !== null),
    ...companies
      .map(
        (company) =>
          placed.get(company.id) ?? { company, rank: null, evidence: [], ...excluded(company, rulebook) },
      )
      .filter(({ rank }) => rank === null),
  ].map((placement) => applyOverride(citeEvent(placement), overrideOf.get(placement.company.id), rulebook));
  return {
    ...selected,
    placements: selection.method === "rank-buffer" ? restoreCount(placements, selection) : placements,
  };
}

function byMethod(
  companies: readonly Company[],
  context: ReviewContext,
  levels: ReadonlyMap<string, RegionalLevels>,
): Selected {
  const { rulebook, assumptions } = context;
  const { selection } = rulebook;
  const eligible = companies.filter((company) => company.eligible);
  switch (selection.method) {
    case "rank-buffer":
      if (selection.countryScreen)
        return selectWithCountryScreen(companies, selection, selection.countryScreen, context);
      return {
        placements: rankCompanies(eligible, assumptions, selection.clauses.enter).map((ranked) =>
          placeByRank(ranked, selection),
        ),
      };
    case "size-bands": {
      // Bands are cut from the whole universe; the other screens bite after ranking.
      const ranked = rankCompanies(
        companies.filter(({ inUniverse }) => inUniverse),
        assumptions,
        selection.clause,
      );
      return {
        placements: placeInBands(ranked, selection, assumptions).map((placement) =>
          placement.company.eligible ? placement : { ...placement, ...excluded(placement.company, rulebook) },
        ),
      };
    }
    case "coverage":
      return selectByCoverage(companies, selection, context);
    case "size-segments":
      return selectBySegments(companies, selection, context, levels);
    case "nominated":
      return selectNominated(companies, selection, rulebook);
    case "every-eligible": {
      const verdict = { kind: "eligible", clause: selection.clause } as const;
      return {
        placements: rankCompanies(eligible, assumptions, selection.clause).map((ranked) => ({
          ...ranked,
          isMember: true,
          segment: null,
          verdict,
        })),
      };
    }
  }
}

/** A line that joined after the cut-off is left alone for that reason, whether or not its region is due. */
function citeEvent(placement: Placement): Placement {
  const joined =
    placement.verdict.kind === "not-due" &&
    placement.company.main?.evidence.find(({ rule, outcome }) => rule === "event" && outcome === "applied");
  if (!joined) return placement;
  const verdict = { kind: "joined", clause: joined.clause } as const;
  return {
    ...placement,
    verdict,
    lines: placement.lines && new Map([...placement.lines].map(([id, place]) => [id, { ...place, verdict }])),
  };
}

/** A company brought in keeps the segment that it had, or else takes the smallest. */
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
  const smallest =
    selection.method === "size-bands"
      ? selection.bands.at(-1)?.segment
      : selection.method === "size-segments"
        ? "micro"
        : undefined;
  const segment =
    isMember && smallest
      ? (placement.segment ?? company.previousSegment ?? bandPassed(placement) ?? smallest)
      : null;
  const verdict = { kind: "overridden", clause, action } as const;
  const lines =
    placement.lines &&
    new Map(
      [...placement.lines].map(([id, place]) => {
        const held = isMember && company.holdable.some(({ line }) => line.id === id);
        return [
          id,
          {
            ...place,
            held,
            segment: held ? segment : null,
            verdict: held || place.held ? verdict : place.verdict,
          },
        ];
      }),
    );
  return { ...placement, isMember, segment, verdict, lines };
}

function bandPassed({ evidence }: Placement): Placement["segment"] {
  const passed = evidence.findLast(
    ({ rule, outcome }) => (rule === "size-band" || rule === "size-level") && outcome === "pass",
  );
  return (passed?.about as Placement["segment"] | undefined) ?? null;
}
