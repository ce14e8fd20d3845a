import type { Derivable } from "../../compute/derivations";
import { keepTolerated, reconcile, type Restatement } from "../../levels/compare-series";
import type { Flag } from "../../levels/flags";
import type { LevelMonth } from "../../levels/series";
import { dateOfDay, type CalendarDate, type Month } from "../../market/calendar-date";
import { arithmeticOf } from "../../versions/arithmetic-of";
import { day } from "../../wording/format";
import { isLongHistory, type Sources } from "./level-sources";
import { packSeries, readSeries, type PackedSeries, type Publication } from "./publications";

export interface Calculated {
  /** Ready to publish. It holds only the months that differ from the published ones. */
  series: PackedSeries;
  /** Enough for the last close and the one before it. */
  lastMonths: LevelMonth[];
  restated: Restatement;
  /** The days after the last that was published, and their flags. */
  newDates: CalendarDate[];
  newFlags: Flag[];
  /** Why nothing could be calculated. */
  obstacle: string | null;
}

export const noLevels = (obstacle: string): Calculated => ({
  series: { from: "", through: "", seriesHash: "", blobs: [] },
  lastMonths: [],
  restated: { dates: [], parts: [], added: 0 },
  newDates: [],
  newFlags: [],
  obstacle,
});

export const calculateDraft: Derivable<
  { sources: Sources; published: Pick<Publication, "seriesHash" | "through"> | null; until: CalendarDate },
  Calculated
> = {
  name: "calculate-draft",
  lane: "analysis",
  isLong: isLongHistory,
  async run({ sources, published, until }, desk) {
    const { readLevelInput, calculateSeries, isIncalculable } = arithmeticOf(sources.engine);
    const input = await readLevelInput(desk, sources);
    let months;
    try {
      months = calculateSeries(input, until);
    } catch (error) {
      if (isIncalculable(error)) return noLevels(`It cannot be calculated: ${error.message}.`);
      throw error;
    }
    const start = sources.from ?? input.steps[0]?.effective ?? until;
    if (months.size === 0) return noLevels(`No price of its lines is loaded for ${day(start)} or later.`);

    desk.report("Comparing them with what was published");
    const was = published ? await readSeries(desk, published) : new Map<Month, LevelMonth>();
    const restated = reconcile(was, months);
    keepTolerated(was, months, restated.dates);
    const all = [...months.values()];
    const isNew = (date: CalendarDate): boolean => date > (published?.through ?? "");
    return {
      series: await packSeries(desk, months, published),
      lastMonths: all.slice(-2),
      restated,
      newDates: all.flatMap(({ days }) => days.map(dateOfDay)).filter(isNew),
      newFlags: all.flatMap(({ flags }) => flags).filter(({ date }) => isNew(date)),
      obstacle: null,
    };
  },
};
