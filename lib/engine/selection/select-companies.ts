import { largestSegment } from "../../market/member";
import type { Company } from "../group-companies";
import type { ReviewContext } from "../review-context";
import type { ReviewInput } from "../review-input";
import { isInterim } from "../schedule";
import { applyOverrides } from "./apply-overrides";
import { selectWithCountryScreen } from "./country-screen";
import { selectByCoverage } from "./coverage";
import { selectNominated } from "./nominated";
import { excluded, heldLines, type LinePlace, type Placement, type Selected } from "./placement";
import { placeByStages } from "./rank-buffer";
import { rankCompanies } from "./rank-companies";
import type { RegionalLevels } from "./segments/regional-levels";
import { selectBySegments } from "./segments/size-segments";
import { isLeftAlone, keepBand, placeInBands } from "./size-bands";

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
  return { ...selected, placements: [...ranked, ...unranked].map(keepJoined(context.input)) };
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
      return { placements: placeByStages(companies, selection, context) };
    case "size-bands": {
      // Bands are cut from the whole universe; the other screens bite after ranking.
      const ranked = rankCompanies(
        companies.filter(({ inUniverse }) => inUniverse),
        assumptions,
        selection.clause,
      );
      return {
        placements: placeInBands(ranked, selection, assumptions).map((placement) => {
          const { company } = placement;
          if (isInterim(context) && isLeftAlone(company)) return keepBand(placement, selection, rulebook);
          return company.eligible ? placement : { ...placement, ...excluded(company, rulebook) };
        }),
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

/** A line that an event added after the cut-off is not judged, and stays. */
function keepJoined({ events }: ReviewInput): (placement: Placement) => Placement {
  const joined = new Map(events?.joined.map((item) => [item.line.id, item]));
  return (placement) => {
    const { company, isMember, verdict: byRules } = placement;
    const causes = company.holdable.flatMap(({ line, eligible }) => (eligible && joined.get(line.id)) || []);
    const [cause] = causes.filter(({ ranked }) => !ranked || byRules.kind === "not-due");
    if (!cause || byRules.kind === "held-above") return placement;

    const verdict = { kind: "joined", clause: cause.clause } as const;
    const selected = new Set(heldLines(placement).map(({ line }) => line.id));
    const places = company.lines.map(({ line: { id }, standing }): [string, LinePlace] => {
      const place = placement.lines?.get(id);
      if (causes.some(({ line }) => line.id === id))
        return [id, { held: true, segment: standing?.segment ?? null, verdict, evidence: [] }];
      return [
        id,
        place ?? { held: selected.has(id), segment: placement.segment, verdict: byRules, evidence: [] },
      ];
    });
    const judged = isMember && company.lines.some(({ line, member }) => member && !joined.has(line.id));
    return {
      ...placement,
      isMember: true,
      segment: largestSegment(places.map(([, { held, segment }]) => (held ? segment : null))),
      verdict: judged && byRules.kind !== "not-due" ? byRules : verdict,
      lines: new Map(places),
    };
  };
}
