import type { Desk } from "../../compute/task";
import type { LevelStep, TimelineInput } from "../../levels/timeline-input";
import type { CalendarDate } from "../../market/calendar-date";
import type { HeldLine } from "../../market/composition";
import type { Rulebook } from "../../rulebook/rulebook";
import { DAILY_KINDS, dailyState, readPanels, type DailyState } from "../daily-data/daily-store";
import type { Workspace } from "../workspace";
import type { PinnedInputs } from "./level-inputs";
import { partRules } from "./part-rules";

/** All that an index's levels depend on, named by hash, as a task is given it. */
export interface Sources {
  /** The version of the arithmetic that works them through. */
  engine: number;
  inputsHash: string;
  daily: DailyState;
  base: number;
  from?: CalendarDate;
}

/** Those of a publication, whatever has been loaded or released since. A draft gives its inputs, which are not stored. */
export async function sourcesOf(
  workspace: Workspace,
  { engine, inputsHash, base, from }: Omit<Sources, "daily">,
  pinned?: PinnedInputs,
): Promise<Sources> {
  const { load } = pinned ?? (await workspace.blobs.json<PinnedInputs>(inputsHash));
  return { engine, inputsHash, daily: (await dailyState(workspace, load)).state, base, from };
}

/** Every index reads all the prices, whichever lines it holds. */
export function isLongHistory({ sources }: { sources: Sources }): boolean {
  return Object.values(sources.daily.prices).reduce((count, { figures }) => count + figures, 0) > 100_000;
}

export async function readSources(desk: Desk, sources: Sources): Promise<TimelineInput> {
  const { inputsHash, base, from } = sources;
  desk.report("Reading the daily data");
  const daily = {} as TimelineInput["daily"];
  for (const kind of DAILY_KINDS) daily[kind] = await readPanels(desk, sources.daily[kind]);
  const { calendars, tolerances, currencies, home } = await desk.blobs.json<PinnedInputs>(inputsHash);
  return {
    steps: await readSteps(desk, inputsHash),
    daily,
    calendars,
    tolerances,
    currencies,
    home,
    base,
    from,
    onProgress: (done, of) => desk.report("Going through the history", { done, of, unit: "days" }),
  };
}

export async function readSteps({ blobs }: Desk, inputsHash: string): Promise<LevelStep[]> {
  const steps: LevelStep[] = [];
  for (const { lines, rulebook, cause, ...step } of (await blobs.json<PinnedInputs>(inputsHash)).steps)
    steps.push({
      ...step,
      // A cause is stored with the levels, so the order of its keys is part of the hash that a committee votes on.
      cause: { kind: cause.kind, id: cause.id, title: cause.title, clause: cause.clause },
      lines: lines === undefined ? undefined : await blobs.json<HeldLine[]>(lines),
      rules: rulebook === undefined ? undefined : partRules(await blobs.json<Rulebook>(rulebook)),
    });
  return steps;
}
