import { calculateSeries } from "../../levels/calculate-series";
import { reconcile, type Restatement } from "../../levels/compare-series";
import { Incalculable } from "../../levels/position";
import type { LevelMonth } from "../../levels/series";
import { dateOf, dateOfDay, type CalendarDate, type Month } from "../../market/calendar-date";
import { day } from "../../wording/format";
import type { Workspace } from "../workspace";
import { currentInputs, DEFAULT_BASE, timelineInput, type CurrentInputs } from "./level-inputs";
import { latestPublication, readSeries, type Publication } from "./publications";
import { workedOut } from "./worked-out";

interface Calculated {
  months: ReadonlyMap<Month, LevelMonth>;
  restated: Restatement;
  /** The days after the last that was published. */
  newDates: CalendarDate[];
  /** Why nothing could be calculated. */
  obstacle: string | null;
}

/** The levels that the inputs give now, set against those that were published. Nothing of it is stored. */
export interface Draft extends Calculated {
  indexId: string;
  base: number;
  last: Publication | null;
  inputs: CurrentInputs;
}

export interface DraftOptions {
  /** By default today. */
  through?: CalendarDate;
  /** For a first publication. */
  base?: number;
  from?: CalendarDate;
}

export async function draftLevels(
  workspace: Workspace,
  indexId: string,
  options: DraftOptions = {},
): Promise<Draft> {
  const last = await latestPublication(workspace.db, indexId);
  const inputs = await currentInputs(workspace, indexId);
  const { base = DEFAULT_BASE, from } = last ?? options;
  const today = dateOf(workspace.now());
  const wanted = options.through && options.through < today ? options.through : today;
  const until = last && last.through > wanted ? last.through : wanted;

  const calculated = await workedOut(
    ["draft", workspace.id, inputs.hash, last?.seriesHash, base, from, until],
    async (): Promise<Calculated> => {
      const nothing = { months: new Map(), restated: { dates: [], parts: [], added: 0 }, newDates: [] };
      const [first] = inputs.steps;
      if (!first) return { ...nothing, obstacle: "No review of it has been released." };
      if (first.effective > today)
        return { ...nothing, obstacle: `Its first review takes effect on ${day(first.effective)}.` };
      try {
        const input = await timelineInput(workspace, inputs.pinned, inputs.steps, { base, from });
        const months = calculateSeries(input, until);
        if (months.size === 0)
          return {
            ...nothing,
            obstacle: `No price of its lines is loaded for ${day(from ?? first.effective)} or later.`,
          };
        const dates = [...months.values()].flatMap(({ days }) => days.map(dateOfDay));
        return {
          months,
          restated: reconcile(last ? await readSeries(workspace, last) : new Map(), months),
          newDates: dates.filter((date) => date > (last?.through ?? "")),
          obstacle: null,
        };
      } catch (error) {
        if (!(error instanceof Incalculable)) throw error;
        return { ...nothing, obstacle: `It cannot be calculated: ${error.message}.` };
      }
    },
    ({ months }) => [...months.values()].reduce((bytes, { values }) => bytes + values.byteLength, 0),
  );
  return { ...calculated, indexId, base, last, inputs };
}

export function whyNotPublish({ obstacle, restated, last }: Draft): string | null {
  if (obstacle) return obstacle;
  if (restated.dates[0])
    return `The inputs no longer give the levels that were published from ${day(restated.dates[0])}. They must be recalculated first.`;
  return last && restated.added === 0
    ? `Its levels are published up to ${day(last.through)}, and there are no more.`
    : null;
}
