import { openingId } from "../../history/opening";
import { packJson } from "../../ledger/blobs";
import type { CalendarDate } from "../../market/calendar-date";
import type { Step } from "../../market/composition";
import { upgradeSince } from "../../versions/upgrade-since";
import type { Upgrade } from "../../wording/explain-upgrade";
import { derive } from "../derive";
import type { Workspace } from "../workspace";
import { calculateDraft } from "./calculate-draft";
import { readPinned } from "./level-inputs";
import type { LevelPublication } from "./publications";
import type { CurrentInputs } from "./pinned-inputs";
import { sourcesOf } from "./level-sources";
import type { Sources } from "./sources";

export interface LevelUpgrade extends Upgrade {
  /** The published days that would change even if nothing had been loaded or released since. */
  dates: CalendarDate[];
  /** Whatever has been loaded or released since changes no published day any further. */
  alone: boolean;
}

/** Tells whether a review or an event has been released, or released again, since some levels were published. */
export async function releasedSince(
  { db }: Workspace,
  { indexId, at: gte }: LevelPublication,
): Promise<(step: Pick<Step, "cause">) => boolean> {
  const openings = await db.indexOpening.findMany({ where: { indexId } });
  const { series } = openings[0] ?? (await db.review.findFirstOrThrow({ where: { indexId } }));
  const reviews = await db.publication.findMany({ where: { at: { gte }, kind: { not: "announcement" } } });
  const events = await db.treatment.findMany({ where: { series, releases: { some: { at: { gte } } } } });
  const ids = new Set([
    ...openings.flatMap(({ at }) => (at >= gte ? openingId(indexId) : [])),
    ...reviews.map(({ reviewId }) => reviewId),
    ...events.map(({ eventId }) => String(eventId)),
  ]);
  return ({ cause }) => ids.has(cause.id);
}

/**
 * What an upgrade has to do with levels that can no longer be had as they were published. Null if it has nothing. It
 * is found by giving today's version only what was known then. That takes today's timeline of those releases and not
 * the stored one, because an upgrade may join the same releases differently.
 */
export async function upgradeOfLevels(
  workspace: Workspace,
  last: LevelPublication,
  inputs: CurrentInputs,
  current: Sources,
): Promise<LevelUpgrade | null> {
  const since = upgradeSince(last);
  if (!since) return null;
  const was = await readPinned(workspace.blobs, last.inputsHash);
  const pinned = await readPinned(workspace.blobs.including(inputs.blobs), inputs.hash);
  const isNewer = await releasedSince(workspace, last);
  const steps = [...was.steps.filter(isNewer), ...pinned.steps.filter((step) => !isNewer(step))].sort(
    (a, b) => a.effective.localeCompare(b.effective) || (a.position ?? 0) - (b.position ?? 0),
  );
  const known = { ...pinned, load: was.load, calendars: was.calendars, steps };
  const packed = packJson(known);
  const sources = await sourcesOf(workspace, { ...current, inputsHash: packed.hash }, known);
  const against = (seriesHash: string): Pick<LevelPublication, "seriesHash" | "through"> => ({
    seriesHash,
    through: last.through,
  });

  const given = { sources, published: against(last.seriesHash), until: last.through };
  const then = await derive(workspace, calculateDraft, given, [...inputs.blobs, packed]);
  const upgrade = { ...since, dates: then.restated.dates };
  if (then.obstacle) return { ...upgrade, alone: false };
  if (upgrade.dates.length === 0) return null;
  const now = await derive(
    workspace,
    calculateDraft,
    { ...given, sources: current, published: against(then.series.seriesHash) },
    [...inputs.blobs, ...then.series.blobs],
  );
  return { ...upgrade, alone: now.restated.dates.length === 0 };
}
