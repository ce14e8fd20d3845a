import type { Queries } from "../../db/database";
import { ENGINE_VERSION } from "../../engine/review-result";
import { packJson, packLarge, type BlobReader, type PackedBlob } from "../../ledger/blobs";
import { DEFAULT_TOLERANCES, type Tolerances } from "../../levels/tolerances";
import { BASES } from "../../levels/series";
import { addDays, dateOf, type Month } from "../../market/calendar-date";
import type { HeldLine } from "../../market/composition";
import { groupBy } from "../../market/group-by";
import { homeOf, homesOf } from "../../rulebook/home-currency";
import { lastLoad } from "../daily-data/daily-store";
import { rememberedBy } from "../remember";
import type { Manifest } from "../reviews/manifest";
import { currentRulebook, ruleVersions } from "../rulebooks/current-rulebook";
import type { Coming } from "../timeline/coming";
import { loadTimeline } from "../timeline/load-timeline";
import { timelineDigest } from "../timeline/timeline-digest";
import type { Workspace } from "../workspace";
import { latestPublication } from "./publications";
import type { PinnedStep, PinnedInputs, StoredInputs, CurrentInputs } from "./pinned-inputs";

/** No rulebook gives a base value, so this is our assumption. */
export const DEFAULT_BASE = 1000;

/** In either format. With `since`, the steps of earlier months are left out. */
export async function readPinned(blobs: BlobReader, hash: string, since: Month = ""): Promise<PinnedInputs> {
  const stored = await blobs.json<PinnedInputs | StoredInputs>(hash);
  if (!("format" in stored))
    return { ...stored, steps: stored.steps.filter(({ effective }) => effective >= since) };
  const { format: _, releases: __, months, calendars, ...settings } = stored;
  const steps = await Promise.all(
    Object.entries(months)
      .sort()
      .flatMap(([month, own]) => (month >= since ? [blobs.json<PinnedStep[]>(own)] : [])),
  );
  return { ...settings, steps: steps.flat(), calendars: await blobs.json(calendars) };
}

export async function firstStep(blobs: BlobReader, hash: string): Promise<PinnedStep | undefined> {
  const stored = await blobs.json<PinnedInputs | StoredInputs>(hash);
  if (!("format" in stored)) return stored.steps[0];
  const [earliest] = Object.entries(stored.months).sort();
  return earliest && (await blobs.json<PinnedStep[]>(earliest[1]))[0];
}

export async function tolerancesOf(db: Queries, indexId: string): Promise<Tolerances> {
  const select = { line: true, level: true };
  return (await db.levelTolerance.findUnique({ where: { indexId }, select })) ?? DEFAULT_TOLERANCES;
}

const packLines = rememberedBy((lines: readonly HeldLine[]) => lines, packLarge);

/** The timeline, calendars and daily data as they are now. */
export async function currentInputs(workspace: Workspace, indexId: string): Promise<CurrentInputs> {
  const { db } = workspace;
  const digestBefore = (month: Month): Promise<string> =>
    timelineDigest(workspace, indexId, addDays(`${month}-01`, -1));
  const before = dateOf(workspace.now()).slice(0, 7);
  const releases = { before, digest: await digestBefore(before) };
  const last = await latestPublication(db, indexId);
  const was = last && (await workspace.blobs.json<PinnedInputs | StoredInputs>(last.inputsHash));
  const known = was && "format" in was && last.engine === ENGINE_VERSION ? was : null;
  const stands =
    known &&
    known.releases.digest ===
      (known.releases.before === before ? releases.digest : await digestBefore(known.releases.before));
  const since = stands ? known.releases.before : "";

  const { steps, blobs } = await pinSteps(workspace, indexId, since);
  const months = Object.fromEntries(Object.entries(known?.months ?? {}).filter(([month]) => month < since));
  for (const [month, own] of groupBy(steps, ({ effective }) => effective.slice(0, 7))) {
    const packed = packJson(own);
    months[month] = packed.hash;
    blobs.push(packed);
  }
  const calendars = packJson(
    await db.calendar.findMany({
      select: { country: true, from: true, to: true, exceptions: true },
      orderBy: { country: "asc" },
    }),
  );
  const pinned: StoredInputs = {
    format: 2,
    load: await lastLoad(db),
    months,
    calendars: calendars.hash,
    releases,
    tolerances: await tolerancesOf(db, indexId),
  };
  const currencies = homesOf(await ruleVersions(workspace, indexId)).filter((code) => !BASES.includes(code));
  if (currencies.length > 0) pinned.currencies = currencies;
  const home = homeOf(await currentRulebook(workspace, indexId));
  if (home !== "USD") pinned.home = home;
  const packed = packJson(pinned);
  blobs.push(calendars, packed);
  return {
    pinned,
    hash: packed.hash,
    blobs,
    first: await firstStep(workspace.blobs.including(blobs), packed.hash),
  };
}

/** An index's steps from a month on, and the blobs that they name. */
export async function pinSteps(
  workspace: Workspace,
  indexId: string,
  since: Month,
  coming?: Coming,
): Promise<{ steps: PinnedStep[]; blobs: PackedBlob[] }> {
  const reviews = await workspace.db.review.findMany({
    where: { indexId },
    select: { id: true, releasedHash: true },
  });
  const [steps, blobs]: [PinnedStep[], PackedBlob[]] = [[], []];
  const eve = since && addDays(`${since}-01`, -1);
  for (const { lines, ...rest } of await loadTimeline(workspace, indexId, eve, coming)) {
    if (rest.effective < since) continue;
    // Sub-indices follow the rules of the review in force, so a later reclassification rewrites no history.
    const released = [coming?.review ?? [], reviews]
      .flat()
      .find(({ id }) => id === rest.cause.id)?.releasedHash;
    const manifest = released ? await workspace.blobs.json<Manifest>(released) : undefined;
    const packed = lines && packLines(lines);
    if (packed) blobs.push(packed);
    steps.push({
      ...rest,
      ...(packed && { lines: packed.hash }),
      ...(rest.opening && { rulebook: rest.opening.rulebook }),
      ...(manifest && { rulebook: manifest.rulebook }),
    });
  }
  return { steps, blobs };
}
