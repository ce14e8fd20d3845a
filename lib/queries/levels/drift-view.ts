import type { Derivable } from "../../compute/derivations";
import { derive } from "../../governance/derive";
import { isLongHistory, sourcesOf, type Sources } from "../../governance/levels/level-sources";
import type { Workspace } from "../../governance/workspace";
import type { Period } from "../../levels/attribution";
import type { CompanyDrift } from "../../levels/weight-drift";
import type { CalendarDate } from "../../market/calendar-date";
import { arithmeticOf } from "../../versions/arithmetic-of";
import { periodOf, type LevelView } from "./level-view";

const DRAWN = 5;
const LISTED = 30;

export interface DriftRow extends Omit<CompanyDrift, "weights"> {
  first: number | null;
  last: number | null;
  highest: number;
  daysOver: number;
}

export interface DriftView {
  dates: CalendarDate[];
  /** The heaviest at the period's end. */
  drawn: CompanyDrift[];
  rows: DriftRow[];
  /** At the period's end, the weight of the largest companies that a second cap applies to. */
  largest: number;
}

export async function driftView(
  workspace: Workspace,
  view: LevelView,
  cap: number,
  count = 0,
): Promise<DriftView> {
  const { from, to } = periodOf(view);
  const sources = await sourcesOf(workspace, view.publication);
  return derive(workspace, followWeights, { sources, period: { from, to }, cap, count });
}

export const followWeights: Derivable<
  { sources: Sources; period: Period; cap: number; count: number },
  DriftView
> = {
  name: "follow-weights",
  lane: "analysis",
  isLong: isLongHistory,
  async run({ sources, period, cap, count }, desk) {
    const { weightDrift, readLevelInput } = arithmeticOf(sources.engine);
    const { dates, companies } = weightDrift(await readLevelInput(desk, sources), period);
    companies.sort((a, b) => (b.weights.at(-1) ?? 0) - (a.weights.at(-1) ?? 0));
    const rows = companies.map(({ weights, ...company }) => ({
      ...company,
      first: weights[0] ?? null,
      last: weights.at(-1) ?? null,
      highest: weights.reduce((most: number, weight) => Math.max(most, weight ?? 0), 0),
      // Published capping factors are rounded, which leaves a capped company a hair over.
      daysOver: weights.filter((weight) => (weight ?? 0) > cap + 1e-9).length,
    }));
    return {
      dates,
      drawn: companies.slice(0, DRAWN),
      rows: rows.filter(({ daysOver }, position) => position < LISTED || daysOver > 0),
      largest: rows.slice(0, count).reduce((total, { last }) => total + (last ?? 0), 0),
    };
  },
};
