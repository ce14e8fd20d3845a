import type { Company } from "../group-companies";
import type { ReviewContext } from "../review-context";
import { applyOverrides } from "./apply-overrides";
import { selectWithCountryScreen } from "./country-screen";
import { selectByCoverage } from "./coverage";
import { selectNominated } from "./nominated";
import { excluded, type Placement, type Selected } from "./placement";
import { placeByRank } from "./rank-buffer";
import { rankCompanies } from "./rank-companies";
import type { RegionalLevels } from "./segments/regional-levels";
import { selectBySegments } from "./segments/size-segments";
import { placeInBands } from "./size-bands";

/** Places every company, with the input's overrides. */
export function selectCompanies(
  companies: readonly Company[],
  context: ReviewContext,
  levels: ReadonlyMap<string, RegionalLevels>,
): Selected {
  const selected = placeByRules(companies, context, levels);
  const { overrides = [], rulebook } = context.input;
  return { ...selected, placements: applyOverrides(selected.placements, overrides, rulebook) };
}

/** The ranked companies in rank order, then the others, before any override and before a count is restored. */
export function placeByRules(
  companies: readonly Company[],
  context: ReviewContext,
  levels: ReadonlyMap<string, RegionalLevels>,
): Selected {
  const selected = byMethod(companies, context, levels);
  const placed = new Map(selected.placements.map((placement) => [placement.company.id, placement]));
  const unranked = companies
    .map(
      (company) =>
        placed.get(company.id) ?? {
          company,
          rank: null,
          evidence: [],
          ...excluded(company, context.rulebook),
        },
    )
    .filter(({ rank }) => rank === null);
  const ranked = selected.placements.filter(({ rank }) => rank !== null);
  return { ...selected, placements: [...ranked, ...unranked].map(citeEvent) };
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
