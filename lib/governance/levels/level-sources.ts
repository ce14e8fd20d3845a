import type { TaskTools } from "../../compute/task";
import { ENGINE_VERSION } from "../../engine/review-result";
import { closesNeededFrom, type SavedState } from "../../levels/saved-state";
import type { LevelStep, PartRules, TimelineInput } from "../../levels/timeline-input";
import type { CalendarDate } from "../../market/calendar-date";
import type { HeldLine } from "../../market/composition";
import type { Rulebook } from "../../rulebook/rulebook";
import { DAILY_KINDS, dailyState, readPanels, type DailyKind } from "../daily-data/daily-store";
import type { Workspace } from "../workspace";
import { readPinned } from "./level-inputs";
import type { LevelPublication } from "./publications";
import type { PinnedInputs, PinnedStep } from "./pinned-inputs";
import { partRules } from "./part-rules";
import { resumeFor } from "./resume";
import type { Sources } from "./sources";

/** Those of a publication, whatever has been loaded or released since. A draft gives its inputs, which are not stored. */
export async function sourcesOf(
  workspace: Workspace,
  { engine, inputsHash, base, from }: Omit<Sources, "daily">,
  pinned?: Pick<PinnedInputs, "load">,
): Promise<Sources> {
  const { load } = pinned ?? (await workspace.blobs.json<PinnedInputs>(inputsHash));
  return { engine, inputsHash, daily: (await dailyState(workspace, load)).state, base, from };
}

/** Enough of a publication's to work through a day and those after it. */
export async function sourcesFrom(
  workspace: Workspace,
  publication: LevelPublication,
  date: CalendarDate,
): Promise<Sources> {
  const resume =
    publication.engine === ENGINE_VERSION ? await resumeFor(workspace.blobs, publication, date) : undefined;
  return { ...(await sourcesOf(workspace, publication)), resume };
}

/** Every index reads all the prices, whichever lines it holds. */
export function isLongHistory({ sources }: { sources: Sources }): boolean {
  return Object.values(sources.daily.prices).reduce((count, { figures }) => count + figures, 0) > 100_000;
}

/** `later` gives other steps for the days after one. */
export async function readSources(
  tools: TaskTools,
  { inputsHash, base, from, resume, daily: stored }: Sources,
  later?: { after: CalendarDate; steps: readonly PinnedStep[] },
): Promise<TimelineInput> {
  const { blobs } = tools;
  tools.report("Reading the daily data");
  const { steps: pinned, load: _, ...settings } = await readPinned(blobs, inputsHash, resume?.month);
  const isLater = ({ effective }: PinnedStep): boolean => later !== undefined && effective > later.after;
  const steps = await readSteps(tools, [
    ...pinned.filter((step) => !isLater(step)),
    ...(later?.steps ?? []).filter(isLater),
  ]);
  const state = resume && (await blobs.json<SavedState>(resume.state));
  const since: Partial<Record<DailyKind, CalendarDate>> = state
    ? {
        prices: closesNeededFrom(state.walk, steps),
        dividends: state.walk.previous,
        withholding: state.walk.previous,
      }
    : {};
  const daily = {} as TimelineInput["daily"];
  for (const kind of DAILY_KINDS) {
    const months = Object.entries(stored[kind]).filter(([, { to }]) => to >= (since[kind] ?? ""));
    daily[kind] = await readPanels(tools, Object.fromEntries(months));
  }
  return {
    ...settings,
    steps,
    daily,
    base,
    from,
    resume: state && { state, rules: await rulesIn(tools, resume.rulebook) },
    onProgress: (done, of) => tools.report("Going through the history", { done, of, unit: "days" }),
  };
}

async function rulesIn({ blobs }: TaskTools, rulebook: string | undefined): Promise<PartRules | undefined> {
  return rulebook === undefined ? undefined : partRules(await blobs.json<Rulebook>(rulebook));
}

async function readSteps(tools: TaskTools, pinned: readonly PinnedStep[]): Promise<LevelStep[]> {
  const { blobs } = tools;
  const steps: LevelStep[] = [];
  for (const { lines, rulebook, cause, ...step } of pinned)
    steps.push({
      ...step,
      // A cause is stored with the levels, so the order of its keys is part of the hash that a committee votes on.
      cause: { kind: cause.kind, id: cause.id, title: cause.title, clause: cause.clause },
      lines: lines === undefined ? undefined : await blobs.json<HeldLine[]>(lines),
      rules: await rulesIn(tools, rulebook),
    });
  return steps;
}
