import type { Queries } from "../../db/database";
import type { LogEvent } from "../../ledger/append";
import { lastSeq, nextSeq } from "../../ledger/read-entries";
import type { CalendarDate } from "../../market/calendar-date";
import type { Rulebook } from "../../rulebook/rulebook";
import { day } from "../../wording/format";
import { currentInputs } from "../levels/level-inputs";
import { sourcesFrom } from "../levels/level-sources";
import { latestPublication } from "../levels/publications";
import type { Recalculation } from "../levels/recalculation";
import { everyRulebook } from "../rulebooks/current-rulebook";
import { timelineDigest } from "../timeline/timeline-digest";
import type { Workspace } from "../workspace";
import { onTheRecord } from "../write-lock";
import { packDay, packForDraft } from "./pack-issues";
import { hashesOf, storeTrackerIssues, type FileHashes } from "./tracker-issue";

/** A recalculation can reach back years. So many of its latest days get new files, and the earlier ones are only marked. */
const RECALCULATED_DAYS = 30;

/** A release makes the files wrong, and no person asks for new ones. */
const ISSUER = { id: "tracker-files", name: "Files for trackers" };

/** What a recalculation does to the files that are out. Call the result in its transaction, for the log's details. */
export async function prepareRestatedFiles(
  workspace: Workspace,
  due: Recalculation & { family: Rulebook },
): Promise<(tx: Queries, at: Date) => Promise<Record<string, string>>> {
  const { family, last, restated } = due;
  const standing = await workspace.db.trackerIssue.findMany({
    where: { familyId: family.id, superseded: false, opensOn: { gte: restated.dates[0] } },
    orderBy: { date: "asc" },
  });
  const days = new Set(restated.dates);
  const wrong = new Set<CalendarDate>();
  // The day before a late event keeps its level, but its open file is without the event.
  for (const { date, opensOn, releases } of standing)
    if (days.has(date) || releases !== (await timelineDigest(workspace, family.id, opensOn, date)))
      wrong.add(date);
  const dates = [...wrong];
  const issues = await packForDraft(
    workspace,
    family,
    due,
    last.version + 1,
    dates.slice(-RECALCULATED_DAYS),
  );
  return async (tx, at) => {
    await tx.trackerIssue.updateMany({
      where: { familyId: family.id, date: { in: dates } },
      data: { superseded: true },
    });
    await storeTrackerIssues(tx, issues, await nextSeq(tx), at);
    return hashesOf(issues);
  };
}

/**
 * Issues the last published day's files again wherever a release since then changes the open. A worker calls it
 * whenever the log has grown, so it follows every kind of release, and it is safe to repeat.
 */
export async function reissueOpens(workspace: Workspace): Promise<void> {
  const { db } = workspace;
  for (const family of await everyRulebook(workspace)) {
    const seq = await lastSeq(db);
    const last = family.reviewedWith ? null : await latestPublication(db, family.id);
    if (!last) continue;
    const where = { familyId: family.id, date: last.through, superseded: false };
    const standing = await db.trackerIssue.findMany({ where });
    const [first] = standing;
    if (!first || first.releases === (await timelineDigest(workspace, family.id, first.opensOn, first.date)))
      continue;

    const inputs = await currentInputs(workspace, family.id);
    const sources = await sourcesFrom(workspace, last, last.through);
    const basis = { family, version: last.version, sources, seriesHash: last.seriesHash, inputs };
    const packed = await packDay(
      { ...workspace, blobs: workspace.blobs.including(inputs.blobs) },
      basis,
      last.through,
    );
    const changed = packed.filter(({ indexId, files }) => {
      const out = standing.find((own) => own.indexId === indexId);
      return out && (JSON.parse(out.files) as FileHashes).open !== files.open;
    });
    await onTheRecord(workspace, async (tx, log) => {
      // Whatever was logged meanwhile brings the worker back.
      if ((await lastSeq(tx)) !== seq) return;
      for (const { indexId, releases } of packed)
        await tx.trackerIssue.updateMany({ where: { ...where, indexId }, data: { releases } });
      if (changed.length === 0) return;
      const at = workspace.now();
      await storeTrackerIssues(tx, changed, seq + 1, at);
      const event: LogEvent = {
        action: "reissue-tracker-files",
        summary: `Reissued the trackers' files of ${family.name} for ${day(last.through)}, because a later release changes the open of ${day(first.opensOn)}`,
        indexId: family.id,
        details: { date: last.through, files: hashesOf(changed) },
      };
      await log(ISSUER, at, [event]);
    });
  }
}
