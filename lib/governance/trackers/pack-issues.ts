import { ENGINE_VERSION } from "../../engine/review-result";
import type { ReleasedChanges } from "../../exports/event-files";
import { saveAhead, type PackedBlob } from "../../ledger/blobs";
import { pointsOf } from "../../levels/series";
import { WHOLE } from "../../levels/timeline-input";
import type { CalendarDate } from "../../market/calendar-date";
import { homeOf } from "../../rulebook/home-currency";
import type { Rulebook } from "../../rulebook/rulebook";
import type { SeriesTreatment } from "../events/stored-event";
import { releasedTogether } from "../files/constituent-files";
import type { Draft } from "../levels/draft-levels";
import { pinSteps, readPinned } from "../levels/level-inputs";
import { readSeries } from "../levels/publications";
import type { CurrentInputs } from "../levels/pinned-inputs";
import { sourcesOf } from "../levels/level-sources";
import type { Sources } from "../levels/sources";
import { resumeFor } from "../levels/resume";
import { perform } from "../perform";
import { inForceFrom, loadDetermined, publicReviews } from "../timeline/load-record";
import { timelineDigest } from "../timeline/timeline-digest";
import type { Workspace } from "../workspace";
import type { PackedIssue } from "./tracker-issue";
import { writeTrackerFiles, type Announced } from "./write-files";

/** The levels that some files go with, and what has been released by now. The workspace must be able to read both. */
export interface Basis {
  family: Rulebook;
  version: number;
  sources: Sources;
  seriesHash: string;
  inputs: CurrentInputs;
}

/** For some days of levels that are about to be published as `version`. */
export async function packForDraft(
  workspace: Workspace,
  family: Rulebook,
  { inputs, series, base, resume: earlier }: Draft,
  version: number,
  dates: readonly CalendarDate[],
): Promise<PackedIssue[]> {
  const own = { ...workspace, blobs: workspace.blobs.including([...inputs.blobs, ...series.blobs]) };
  const whole = await sourcesOf(own, {
    engine: ENGINE_VERSION,
    inputsHash: inputs.hash,
    base,
    from: series.from,
  });
  const issues: PackedIssue[] = [];
  for (const date of dates) {
    const latest = await resumeFor(own.blobs, { resumeHash: series.resumeHash ?? null }, date);
    const resume = latest ?? (earlier && earlier.month <= date ? earlier : undefined);
    const basis = { family, version, sources: { ...whole, resume }, seriesHash: series.seriesHash, inputs };
    issues.push(...(await packDay(own, basis, date)));
  }
  return issues;
}

/** The files of one day, for an index and those that are calculated with it. Only what is public goes into them. */
export async function packDay(
  workspace: Workspace,
  { family, version, sources, seriesHash, inputs }: Basis,
  date: CalendarDate,
): Promise<PackedIssue[]> {
  const { steps } = await readPinned(workspace.blobs, inputs.hash, date.slice(0, 7));
  const { review, blobs: fresh } = await announcedReview(workspace, family.id, date);
  const events = await comingEvents(workspace, family.id, date);
  const currency = homeOf(family);
  const months = currency === "USD" ? [] : [...(await readSeries(workspace, { seriesHash }, 3)).values()];
  const issues: PackedIssue[] = [];
  for (const { id: indexId } of releasedTogether(family)) {
    const part = indexId === family.id ? WHOLE : indexId;
    const level = pointsOf(months, part, `capital ${currency}`).find((point) => point.date === date)?.value;
    const home = level === undefined ? undefined : { currency, level };
    const given = { sources, source: { index: indexId, version }, part, date, steps, review, events, home };
    const written = await perform({ workspace }, writeTrackerFiles, given, fresh);
    if (!written) continue;
    const { opensOn, files } = written;
    issues.push({
      ...{ indexId, familyId: family.id, date, version, opensOn },
      files: Object.fromEntries(Object.entries(files).map(([kind, { hash }]) => [kind, hash])),
      releases: await timelineDigest(workspace, family.id, opensOn, date),
      blobs: await saveAhead(workspace.db, Object.values(files)),
    });
  }
  return issues;
}

/** The next review that has been announced or released, as it was last made public. */
async function announcedReview(
  workspace: Workspace,
  indexId: string,
  date: CalendarDate,
): Promise<{ review?: Announced; blobs: PackedBlob[] }> {
  for (const own of inForceFrom(await publicReviews(workspace, indexId), date)) {
    const { id, month, hash, released, opening } = own;
    const { result, events, filed = [] } = await loadDetermined(workspace, own);
    const { effective } = result.dates;
    if (opening || effective <= date) continue;
    const coming = { review: { id, month, releasedHash: hash } };
    const { steps, blobs } = await pinSteps(workspace, indexId, date.slice(0, 7), coming);
    const known = [...filed, ...(events?.adjustments ?? []).filter((action) => action.type !== "shares")];
    const actions = [...new Map(known.map((one) => [`${one.id} ${one.exDate} ${one.type}`, one])).values()];
    return { review: { month, effective, revisionHash: hash, released, steps, actions }, blobs };
  }
  return { blobs: [] };
}

/** The released changes that take effect after a day, the earliest first. */
async function comingEvents(
  { db, blobs }: Workspace,
  index: string,
  date: CalendarDate,
): Promise<ReleasedChanges[]> {
  const rows = await db.treatment.findMany({
    where: { indexIds: { has: index }, lastOn: { gt: date } },
    orderBy: { position: "asc" },
    select: { eventId: true, releasedHash: true },
  });
  const coming: (ReleasedChanges & { on: CalendarDate })[] = [];
  for (const { eventId, releasedHash } of rows) {
    const revisionHash = releasedHash as string;
    const { indices } = await blobs.json<SeriesTreatment>(revisionHash);
    for (const change of indices.find((own) => own.index === index)?.changes ?? [])
      if (change.effective > date)
        coming.push({
          index,
          changes: [change],
          origin: `event-${eventId}`,
          revisionHash,
          on: change.effective,
        });
  }
  return coming.sort((a, b) => a.on.localeCompare(b.on));
}
