import type { Queries } from "../../db/database";
import { saveBlobs, type PackedBlob } from "../../ledger/blobs";
import type { CalendarDate } from "../../market/calendar-date";

export const TRACKER_FILES = ["close", "open", "pro-forma", "events"] as const;
export type TrackerFile = (typeof TRACKER_FILES)[number];

export type FileHashes = Partial<Record<TrackerFile, string>>;

/** One index's files for one day, ready to store. */
export interface PackedIssue {
  indexId: string;
  familyId: string;
  date: CalendarDate;
  version: number;
  opensOn: CalendarDate;
  files: FileHashes;
  /** The digest of the releases that take effect overnight. */
  releases: string;
  blobs: PackedBlob[];
}

/** Each with its hash, in the usual order. */
export function filesIn({ files }: { files: string }): { kind: TrackerFile; sha256: string }[] {
  const hashes = JSON.parse(files) as FileHashes;
  return TRACKER_FILES.flatMap((kind) => (hashes[kind] ? { kind, sha256: hashes[kind] } : []));
}

/** For the log entry that issues them. */
export function hashesOf(issues: readonly PackedIssue[]): Record<string, string> {
  return Object.fromEntries(
    issues.flatMap(({ indexId, date, files }) =>
      Object.entries(files).map(([kind, hash]) => [`${indexId}-${date}-${kind}.csv`, hash]),
    ),
  );
}

/** Each supersedes any that its day had. `batch` is the first log entry of the command. */
export async function storeTrackerIssues(
  tx: Queries,
  issues: readonly PackedIssue[],
  batch: number,
  at: Date,
): Promise<void> {
  for (const { blobs, files, ...row } of issues) {
    await saveBlobs(tx, blobs);
    const where = { indexId: row.indexId, date: row.date };
    const { count } = await tx.trackerIssue.updateMany({ where, data: { superseded: true } });
    await tx.trackerIssue.create({
      data: { ...row, issue: count + 1, files: JSON.stringify(files), batch, at },
    });
  }
}
