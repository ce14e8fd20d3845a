import type { Derivable } from "../../compute/derivations";
import { ENGINE_VERSION } from "../../engine/review-result";
import type { Context } from "../../governance/command";
import { readCommittee, seriesOf } from "../../governance/committees/committee";
import { derive } from "../../governance/derive";
import { currentInputs, DEFAULT_BASE } from "../../governance/levels/level-inputs";
import { isLongHistory, readSources, sourcesOf } from "../../governance/levels/level-sources";
import type { Sources } from "../../governance/levels/sources";
import { calculatedAs, latestPublication } from "../../governance/levels/publications";
import type { ParallelState } from "../../governance/openings/parallel-store";
import { requireInsider } from "../../governance/reviews/embargo";
import type { TheirLine } from "../../levels/compare-lines";
import { runInParallel, type ComparedDay, type TheirDay } from "../../levels/parallel-run";
import { Incalculable } from "../../levels/position";
import { VARIANTS, type Variant } from "../../levels/series";
import type { CalendarDate } from "../../market/calendar-date";
import { homeOf } from "../../rulebook/home-currency";

/** Of a day's differing lines, so many are named. */
const NAMED = 100;

export interface ParallelDay extends ComparedDay {
  /** How many lines differ, and their points together. Only the largest are in `lines`. */
  differing: number;
  explained: number;
}

export interface ParallelView {
  currency: string;
  variant: Variant;
  /** Those of which the old system has given levels. */
  variants: Variant[];
  /** Oldest first, from the index's first day here. */
  days: ParallelDay[];
  obstacle: string | null;
  /** Newest first. */
  loads: { seq: number; summary: string; actorName: string; at: Date }[];
}

interface Given {
  sources: Sources;
  stateHash: string;
  from: CalendarDate;
  part: string;
  variant: Variant;
  currency: string;
}

export const compareSystems: Derivable<Given, Pick<ParallelView, "days" | "obstacle">> = {
  name: "compare-systems",
  lane: "analysis",
  isLong: isLongHistory,
  async run({ sources, stateHash, from, ...wanted }, tools) {
    const theirs = new Map<CalendarDate, TheirDay>();
    for (const [date, { levels, lines }] of Object.entries(await tools.blobs.json<ParallelState>(stateHash)))
      if (date >= from && (lines ?? levels?.[wanted.variant]))
        theirs.set(date, { levels, lines: lines ? await tools.blobs.json<TheirLine[]>(lines) : undefined });
    try {
      const days = runInParallel(await readSources(tools, sources), wanted, theirs).map(
        ({ lines, ...day }) => ({
          ...day,
          lines: lines && lines.slice(0, NAMED),
          differing: lines?.length ?? 0,
          explained: lines?.reduce((total, { points }) => total + (points ?? 0), 0) ?? 0,
        }),
      );
      return { days, obstacle: null };
    } catch (error) {
      if (error instanceof Incalculable)
        return { days: [], obstacle: `It cannot be calculated: ${error.message}.` };
      throw error;
    }
  },
};

/**
 * The old system against what the data gives now, published or not, which is why only insiders may see it. Null until
 * the index is running and something has been loaded.
 */
export async function parallelView(
  { workspace, actor }: Context,
  indexId: string,
  wanted?: string,
): Promise<ParallelView | null> {
  const { db, blobs } = workspace;
  const { family, part } = await calculatedAs(workspace, indexId);
  requireInsider(await readCommittee(db, seriesOf(family)), actor);
  const loads = await db.parallelLoad.findMany({ where: { indexId }, orderBy: { seq: "desc" }, take: 5 });
  const inputs = loads[0] && (await currentInputs(workspace, family.id));
  const first = inputs?.first;
  if (!loads[0] || !inputs || !first) return null;

  const { stateHash } = loads[0];
  const given = Object.values(await blobs.json<ParallelState>(stateHash));
  const variants = VARIANTS.filter((variant) => given.some(({ levels }) => levels?.[variant]));
  const variant = variants.find((known) => known === wanted) ?? "capital";
  const { base = DEFAULT_BASE, from } = (await latestPublication(db, family.id)) ?? {};
  const sources = await sourcesOf(
    workspace,
    { engine: ENGINE_VERSION, inputsHash: inputs.hash, base, from },
    inputs.pinned,
  );
  const currency = homeOf(family);
  const question = { sources, stateHash, from: first.effective, part, variant, currency };
  return {
    currency,
    variant,
    variants,
    loads,
    ...(await derive(workspace, compareSystems, question, inputs.blobs)),
  };
}
