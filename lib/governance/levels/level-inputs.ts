import type { Queries } from "../../db/database";
import { packJson, packLarge, type PackedBlob } from "../../ledger/blobs";
import { DEFAULT_TOLERANCES, type Tolerances } from "../../levels/tolerances";
import { BASES } from "../../levels/series";
import type { HeldLine, Step } from "../../market/composition";
import type { TradingCalendar } from "../../market/trading-calendar";
import { homeOf, homesOf } from "../../rulebook/home-currency";
import { lastLoad } from "../daily-data/daily-store";
import { rememberedBy } from "../remember";
import type { Manifest } from "../reviews/manifest";
import { currentRulebook, ruleVersions } from "../rulebooks/current-rulebook";
import { loadTimeline } from "../timeline/load-timeline";
import type { Workspace } from "../workspace";

/** No rulebook gives a base value, so this is our assumption. */
export const DEFAULT_BASE = 1000;

/** What a publication was calculated from, so that any day of it can be worked through again. Stored. */
export interface PinnedInputs {
  /** The last load of daily data. */
  load: number;
  /** A review's lines and its rulebook are blobs. */
  steps: (Omit<Step, "lines"> & { lines?: string; rulebook?: string; position?: number })[];
  calendars: TradingCalendar[];
  tolerances?: Tolerances;
  /** Its home currencies, if any is not among the standard ones. */
  currencies?: string[];
  /** The one that it has now, unless that is the US dollar. */
  home?: string;
}

export interface CurrentInputs {
  pinned: PinnedInputs;
  hash: string;
  /** To store with a publication. */
  blobs: PackedBlob[];
  steps: Step[];
}

export async function tolerancesOf(db: Queries, indexId: string): Promise<Tolerances> {
  const select = { line: true, level: true };
  return (await db.levelTolerance.findUnique({ where: { indexId }, select })) ?? DEFAULT_TOLERANCES;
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
  const pinned: PinnedInputs = {
    load: await lastLoad(db),
    steps: [],
    calendars,
    tolerances: await tolerancesOf(db, indexId),
  };
  const currencies = homesOf(await ruleVersions(workspace, indexId)).filter((code) => !BASES.includes(code));
  if (currencies.length > 0) pinned.currencies = currencies;
  const home = homeOf(await currentRulebook(workspace, indexId));
  if (home !== "USD") pinned.home = home;
  const blobs: PackedBlob[] = [];
  const steps = await loadTimeline(workspace, indexId);
  for (const { lines, ...rest } of steps) {
    // Sub-indices follow the rules of the review in force, so a later reclassification rewrites no history.
    const released = reviews.find(({ id }) => id === rest.cause.id)?.releasedHash;
    const manifest = released ? await workspace.blobs.json<Manifest>(released) : undefined;
    const packed = lines && packLines(lines);
    if (packed) blobs.push(packed);
    pinned.steps.push({
      ...rest,
      ...(packed && { lines: packed.hash }),
      ...(rest.opening && { rulebook: rest.opening.rulebook }),
      ...(manifest && { rulebook: manifest.rulebook }),
    });
  }
  const packed = packJson(pinned);
  return { pinned, hash: packed.hash, blobs: [...blobs, packed], steps };
}
