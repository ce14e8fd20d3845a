import type { Queries } from "../../db/database";
import { fileNamesOf, type BuiltFile } from "../../exports/review-files";
import type { DetailsOf } from "../../ledger/actions";
import type { LogEvent } from "../../ledger/append";
import { packBytes, saveBlobs, type PackedBlob } from "../../ledger/blobs";
import { nextSeq } from "../../ledger/read-entries";
import { monthsAfter, type CalendarDate } from "../../market/calendar-date";
import { watchFrom } from "../events/watch";
import { perform } from "../perform";
import { refuseIf } from "../refusal";
import type { Workspace } from "../workspace";
import { whyTooLate } from "./late-revision";
import type { Review } from "./load-review";
import type { PublicationKind } from "./standing";
import { tablesOf, writeTables } from "./write-tables";
import { settleFollowUps } from "../discretion/consequences";
import { packReissues, storeIssues, type Issue } from "../files/store-issue";
import { publishNotices, requireAsPreviewed, type NoticeDraft } from "../notices/publish-notices";
import { planPublication } from "./plan-publication";
import { INDICATIVE } from "./file-prefixes";

interface Stored {
  file: string;
  downloadName: string;
  blob: PackedBlob;
}

export interface Publishing {
  kind: PublicationKind;
  revisableUntil: CalendarDate | null;
  files: Stored[];
  /** Empty for an announcement, whose files are not final. */
  issues: Issue[];
  notices: NoticeDraft[];
}

/** Builds the files and the notices from one revision, so that they cannot disagree. */
export async function preparePublication(
  workspace: Workspace,
  review: Review,
  revisableUntil: CalendarDate | null,
  previewed?: string,
): Promise<Publishing> {
  refuseIf(await whyTooLate(workspace, review));
  const { kind, plan, notices } = await planPublication(workspace, review, revisableUntil);
  requireAsPreviewed(notices, previewed);
  const source = {
    ...review,
    status: revisableUntil ? "INDICATIVE" : "FINAL",
    madeUp: workspace.demo,
  } as const;
  const names = fileNamesOf(review);
  const built = await perform({ workspace }, writeTables, tablesOf(names, source));
  const files = names.map((file, position) => {
    const { name, bytes } = built[position] as BuiltFile;
    return { file: revisableUntil ? INDICATIVE + file : file, downloadName: name, blob: packBytes(bytes) };
  });
  if (!plan) return { kind, revisableUntil, files, issues: [], notices };

  const own = plan.releasing.own.map(({ indexId, date }) => {
    const stem = indexId === review.indexId ? "constituents" : `${indexId}-constituents`;
    const [csv, xlsx] = ["csv", "xlsx"].map((format) =>
      files.find(({ file }) => file === `${stem}.${format}`),
    ) as [Stored, Stored];
    return { indexId, date, name: csv.downloadName.replace(/\.csv$/, ""), csv: csv.blob, xlsx: xlsx.blob };
  });
  const reissued = await packReissues(workspace, plan, review.revisionHash);
  return { kind, revisableUntil, files, issues: [{ plan, own, reissued }], notices };
}

/** Stores what was built and lifts the embargo, through one log entry with these `details`. `after` follow it. */
export async function storePublication(
  tx: Queries,
  review: Review,
  { kind, revisableUntil, files, issues, notices }: Publishing,
  now: Date,
): Promise<{ details: DetailsOf<"announce-review">; after: LogEvent[] }> {
  const { id: reviewId, revisionHash, submission, tally } = review;
  await saveBlobs(
    tx,
    files.map(({ blob }) => blob),
  );
  await tx.releasedFile.createMany({
    data: files.map(({ blob, ...file }) => ({ ...file, reviewId, revisionHash, hash: blob.hash })),
    skipDuplicates: true,
  });
  // Its file is a fact from its cut-off on, and may lag behind an action of the months before.
  await watchFrom(tx, monthsAfter(review.result.dates.cutOff, -3));
  const throughSeq = await nextSeq(tx);
  await tx.publication.create({
    data: {
      reviewId,
      revisionHash,
      kind,
      revisableUntil,
      throughSeq,
      at: now,
      submissionId: submission?.id ?? "",
      approvedBy: tally.approvers,
    },
  });
  const issued = await storeIssues(tx, issues, notices, throughSeq, now);
  await publishNotices(tx, issued.notices, now);
  await settleFollowUps(tx, review, notices, now);
  const details = {
    engine: review.manifest.engine,
    approvedBy: tally.approvers,
    quorum: tally.needed,
    quorumRule: tally.rule,
    files: Object.fromEntries(files.map(({ downloadName, blob }) => [downloadName, blob.hash])),
  };
  return { details, after: issued.events };
}
