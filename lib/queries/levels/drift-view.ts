import type { Derivable } from "../../compute/derivations";
import { derive } from "../../governance/derive";
import { isLongHistory, sourcesOf } from "../../governance/levels/level-sources";
import type { Sources } from "../../governance/levels/sources";
import { loadRevision } from "../../governance/reviews/load-review";
import { inForceFrom, publicReviews } from "../../governance/timeline/load-record";
import type { Workspace } from "../../governance/workspace";
import type { Period } from "../../levels/attribution";
import type { CompanyDrift } from "../../levels/weight-drift";
import type { CalendarDate } from "../../market/calendar-date";
import type { Capping } from "../../rulebook/rulebook";
import { arithmeticOf } from "../../versions/arithmetic-of";
import { readLimits, type LimitReading } from "../../wording/limit-readings";
import { periodOf, type LevelView } from "./level-view";

const DRAWN = 5;
const LISTED = 30;

export interface DriftRow extends Omit<CompanyDrift, "weights"> {
  first: number | null;
  last: number | null;
  highest: number;
  daysOver: number;
  /** Its own ceiling, if the index has a company cap. */
  ceiling: number | null;
}

export interface DriftView {
  dates: CalendarDate[];
  /** The heaviest at the period's end. */
  drawn: CompanyDrift[];
  rows: DriftRow[];
  /** Each limit against the weights at the period's two ends. */
  limits: LimitReading[];
}

/** Ceilings by rank, and groups, go by the last review that was in force by the period's end. */
export async function driftView(workspace: Workspace, view: LevelView, capping: Capping): Promise<DriftView> {
  const { from, to } = periodOf(view);
  const sources = await sourcesOf(workspace, view.publication);
  const released =
    (capping.ranks ?? capping.groups)
      ? (await publicReviews(workspace, view.family.id)).filter((review) => review.released)
      : [];
  const [last] = inForceFrom(released, to);
  const part = view.own.reviewedWith && view.own.id;
  const result = last && (await loadRevision(workspace, last.hash)).result;
  const companies = (part ? result?.weightings?.find(({ id }) => id === part) : result)?.capping?.companies;
  const reviewed = (companies ?? []).map(({ company, groups }) => ({ company, groups }));
  return derive(workspace, followWeights, { sources, period: { from, to }, part, capping, reviewed });
}

interface Followed {
  sources: Sources;
  period: Period;
  /** Set for one of an index's other weightings. */
  part?: string;
  capping: Capping;
  /** The heaviest before limits first. */
  reviewed: { company: string; groups?: Record<string, string> }[];
}

export const followWeights: Derivable<Followed, DriftView> = {
  name: "follow-weights",
  lane: "analysis",
  isLong: isLongHistory,
  async run({ sources, period, part, capping, reviewed }, tools) {
    const { weightDrift, readLevelInput } = arithmeticOf(sources.engine);
    const { dates, companies } = weightDrift(await readLevelInput(tools, sources), period, part);
    companies.sort((a, b) => (b.weights.at(-1) ?? 0) - (a.weights.at(-1) ?? 0));
    const places = new Map(reviewed.map(({ company }, place) => [company, place]));
    const placeOf = ({ company }: { company: string }): number => places.get(company) ?? reviewed.length;
    const ceilingOf = (company: { company: string }): number =>
      Number(capping.ranks?.[placeOf(company)] ?? capping.company ?? 1);
    const rows = companies.map(({ weights, ...company }) => ({
      ...company,
      first: weights[0] ?? null,
      last: weights.at(-1) ?? null,
      highest: weights.reduce((most: number, weight) => Math.max(most, weight ?? 0), 0),
      // Published capping factors are rounded, which leaves a capped company a hair over.
      daysOver: weights.filter((weight) => (weight ?? 0) > ceilingOf(company) + 1e-9).length,
      ceiling: capping.company ? ceilingOf(company) : null,
    }));
    return {
      dates,
      drawn: companies.slice(0, DRAWN),
      rows: rows.filter(({ daysOver }, position) => position < LISTED || daysOver > 0),
      limits: readLimits(
        rows
          .toSorted((a, b) => placeOf(a) - placeOf(b))
          .map((row) => ({
            before: row.first ?? 0,
            after: row.last ?? 0,
            groups: reviewed[placeOf(row)]?.groups,
          })),
        capping,
      ),
    };
  },
};
