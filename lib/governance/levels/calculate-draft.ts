import type { Derivable } from "../../compute/derivations";
import type { TaskTools, Task } from "../../compute/task";
import { packJson, packLarge, type PackedBlob } from "../../ledger/blobs";
import { continueSeries } from "../../levels/calculate-series";
import { keepTolerated, reconcile, type Restatement } from "../../levels/compare-series";
import type { Flag } from "../../levels/flags";
import { Incalculable } from "../../levels/position";
import type { SavedState } from "../../levels/saved-state";
import type { LevelMonth } from "../../levels/series";
import { dateOfDay, type CalendarDate } from "../../market/calendar-date";
import { day } from "../../wording/format";
import { readPinned } from "./level-inputs";
import { isLongHistory, readSources } from "./level-sources";
import type { Resume, Sources } from "./sources";
import { packSeries, readSeries, type PackedSeries, type LevelPublication } from "./publications";
import { keyBefore } from "./resume";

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

interface Given {
  sources: Sources;
  published: Pick<LevelPublication, "seriesHash" | "through"> | null;
  until: CalendarDate;
}

/** From the base date. */
export const calculateDraft: Derivable<Given, Calculated> = {
  name: "calculate-draft",
  lane: "analysis",
  isLong: isLongHistory,
  run: async (given, tools) => (await calculate(given, tools)) as Calculated,
};

/** A few months at most, so it is no job and waits behind none. Null if `sources.resume` turns out not to serve. */
export const continueDraft: Task<Given, Calculated | null> = {
  name: "continue-draft",
  lane: "levels",
  isLong: isLongHistory,
  run: calculate,
};

async function calculate({ sources, published, until }: Given, tools: TaskTools): Promise<Calculated | null> {
  const input = await readSources(tools, sources);
  let continued;
  try {
    continued = continueSeries(input, until);
  } catch (error) {
    if (error instanceof Incalculable) return noLevels(`It cannot be calculated: ${error.message}.`);
    throw error;
  }
  if (!continued) return null;
  const { months, state } = continued;
  const start = sources.from ?? input.steps[0]?.effective ?? until;
  if (months.size === 0) return noLevels(`No price of its lines is loaded for ${day(start)} or later.`);

  tools.report("Comparing them with what was published");
  const since = sources.resume?.month ?? "";
  const stored = Object.keys(published ? await tools.blobs.json<object>(published.seriesHash) : {});
  // With the one before them, for the change on their first day.
  const wanted = stored.filter((month) => month >= since).length + 1;
  const read = published ? [...(await readSeries(tools, published, wanted))] : [];
  const was = new Map(read.filter(([month]) => month >= since));
  const restated = reconcile(was, months);
  keepTolerated(was, months, restated.dates);

  const packed = await packSeries(tools, months, published, since);
  const series = { ...packed, from: (since && sources.from) || packed.from };
  const resume = await packResume(tools, { ...sources, from: series.from }, series, state);
  const all = [...months.values()];
  const isNew = (date: CalendarDate): boolean => date > (published?.through ?? "");
  return {
    series: { ...series, resumeHash: resume.at(-1)?.hash, blobs: [...series.blobs, ...resume] },
    lastMonths: [...read.flatMap(([month, own]) => (month < since ? own : [])), ...all].slice(-2),
    restated,
    newDates: all.flatMap(({ days }) => days.map(dateOfDay)).filter(isNew),
    newFlags: all.flatMap(({ flags }) => flags).filter(({ date }) => isNew(date)),
    obstacle: null,
  };
}

/** The new state, if there is one, and last the `Resume` for the publication to name. */
async function packResume(
  { blobs }: TaskTools,
  sources: Sources,
  series: PackedSeries,
  state: SavedState | null,
): Promise<PackedBlob[]> {
  const { resume: earlier, inputsHash } = sources;
  // Inputs in the earlier format are put together only to find what an upgrade changed.
  if (!("format" in (await blobs.json(inputsHash)))) return [];
  if (!state) return earlier ? [packJson(earlier)] : [];
  const month = state.walk.next.slice(0, 7);
  const { steps } = await readPinned(blobs, inputsHash, earlier?.month);
  const rulebook =
    steps.findLast((step) => step.effective < month && step.rulebook)?.rulebook ?? earlier?.rulebook;
  const key = await keyBefore(blobs.including(series.blobs), sources, series.seriesHash, month);
  const packed = packLarge(state);
  return [packed, packJson({ month, key, state: packed.hash, rulebook } satisfies Resume)];
}
