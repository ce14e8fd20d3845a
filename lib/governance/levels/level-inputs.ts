import type { LevelStep, TimelineInput } from "../../levels/timeline-input";
import { packJson, packLarge, type PackedBlob } from "../../ledger/blobs";
import type { CalendarDate } from "../../market/calendar-date";
import type { HeldLine, Step } from "../../market/composition";
import type { TradingCalendar } from "../../market/trading-calendar";
import type { Rulebook } from "../../rulebook/rulebook";
import { DAILY_KINDS, dailyState, lastLoad, readPanels } from "../daily-data/daily-store";
import { rememberedBy } from "../remember";
import { loadRevision } from "../reviews/load-review";
import { loadTimeline } from "../timeline/load-timeline";
import type { Workspace } from "../workspace";
import { partRules } from "./part-rules";

/** No rulebook gives a base value, so this is our assumption. */
export const DEFAULT_BASE = 1000;

/** What a publication was calculated from, so that any day of it can be worked through again. Stored. */
export interface PinnedInputs {
  /** The last load of daily data. */
  load: number;
  /** A review's lines and its rulebook are blobs. */
  steps: (Omit<Step, "lines"> & { lines?: string; rulebook?: string })[];
  calendars: TradingCalendar[];
}

export interface Base {
  base: number;
  from?: CalendarDate;
}

export interface CurrentInputs {
  pinned: PinnedInputs;
  hash: string;
  /** To store with a publication. */
  blobs: PackedBlob[];
  steps: LevelStep[];
}

const packLines = rememberedBy((lines: readonly HeldLine[]) => lines, packLarge);

/** The timeline, calendars and daily data as they are now. */
export async function currentInputs(workspace: Workspace, indexId: string): Promise<CurrentInputs> {
  const { db } = workspace;
  const reviews = await db.review.findMany({ where: { indexId }, select: { id: true, releasedHash: true } });
  const calendars = await db.calendar.findMany({
    select: { country: true, from: true, to: true, exceptions: true },
    orderBy: { country: "asc" },
  });
  const pinned: PinnedInputs = { load: await lastLoad(db), steps: [], calendars };
  const [blobs, steps]: [PackedBlob[], LevelStep[]] = [[], []];
  for (const step of await loadTimeline(workspace, indexId)) {
    const { lines, ...rest } = step;
    // Sub-indices follow the rules of the review in force, so a later reclassification rewrites no history.
    const released = reviews.find(({ id }) => id === step.cause.id)?.releasedHash;
    const revision = released ? await loadRevision(workspace, released) : undefined;
    const packed = lines && packLines(lines);
    if (packed) blobs.push(packed);
    steps.push({ ...step, rules: revision && partRules(revision.rulebook) });
    pinned.steps.push({
      ...rest,
      ...(packed && { lines: packed.hash }),
      ...(revision && { rulebook: revision.manifest.rulebook }),
    });
  }
  const packed = packJson(pinned);
  return { pinned, hash: packed.hash, blobs: [...blobs, packed], steps };
}

export async function timelineInput(
  workspace: Workspace,
  { load, calendars }: PinnedInputs,
  steps: readonly LevelStep[],
  { base, from }: Base,
): Promise<TimelineInput> {
  const { state } = await dailyState(workspace, load);
  const daily = {} as TimelineInput["daily"];
  for (const kind of DAILY_KINDS) daily[kind] = await readPanels(workspace, state[kind]);
  return { steps, daily, calendars, base, from };
}

/** The inputs of a publication, whatever has been loaded or released since. */
export async function publishedInput(
  workspace: Workspace,
  publication: Base & { inputsHash: string },
): Promise<TimelineInput> {
  const { blobs } = workspace;
  const pinned = await blobs.json<PinnedInputs>(publication.inputsHash);
  const steps: LevelStep[] = [];
  for (const { lines, rulebook, ...step } of pinned.steps) {
    steps.push({
      ...step,
      lines: lines === undefined ? undefined : await blobs.json<HeldLine[]>(lines),
      rules: rulebook === undefined ? undefined : partRules(await blobs.json<Rulebook>(rulebook)),
    });
  }
  return timelineInput(workspace, pinned, steps, publication);
}
