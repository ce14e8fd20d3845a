import type { Queries } from "../../db/database";
import { fileNamesOf, type BuiltFile } from "../../exports/review-files";
import type { LogEvent } from "../../ledger/append";
import { packBytes, saveBlobs, type PackedBlob } from "../../ledger/blobs";
import { nextSeq } from "../../ledger/read-entries";
import type { CalendarDate } from "../../market/calendar-date";
import { publishNotice } from "../messages/publish-notice";
import { perform } from "../perform";
import { refuseIf } from "../refusal";
import type { Workspace } from "../workspace";
import { whyTooLate } from "./late-revision";
import { loadRevision, type Review } from "./load-review";
import { publicationNotice } from "./publication-notice";
import type { PublicationKind } from "./standing";
import { tablesOf, writeTables } from "./write-tables";

/** An announced revision's files are stored under this prefix, because the same revision may later be final. */
export const INDICATIVE = "indicative/";

/** A paper that was built after its publication, on first request, is stored under this prefix. */
export const ON_REQUEST = "on-request/";

export interface Publishing {
  kind: PublicationKind;
  revisableUntil: CalendarDate | null;
  files: { file: string; downloadName: string; blob: PackedBlob }[];
  notice: { title: string; body: string };
}

/** Builds the files and the notice from one revision, so that they cannot disagree. */
export async function preparePublication(
  workspace: Workspace,
  review: Review,
  revisableUntil: CalendarDate | null,
): Promise<Publishing> {
  refuseIf(await whyTooLate(workspace, review));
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
  const notice = await draftNotice(workspace, review, revisableUntil);
  return { kind: kindOf(review, revisableUntil), revisableUntil, files, notice };
}

/** The notice that publishing this revision would give. */
export async function draftNotice(
  workspace: Workspace,
  review: Review,
  revisableUntil: CalendarDate | null,
): Promise<Publishing["notice"]> {
  const last = review.publications.at(-1);
  const earlier =
    last && last.revisionHash !== review.revisionHash
      ? await loadRevision(workspace, last.revisionHash)
      : null;
  return publicationNotice(review, kindOf(review, revisableUntil), revisableUntil, earlier);
}

function kindOf({ releasedHash, manifest }: Review, revisableUntil: CalendarDate | null): PublicationKind {
  if (revisableUntil) return "announcement";
  return releasedHash ? (manifest.amends?.kind ?? "amendment") : "release";
}

/** Stores what was built and lifts the embargo, through the one log entry that the caller then writes. */
export async function storePublication(
  tx: Queries,
  review: Review,
  { kind, revisableUntil, files, notice }: Publishing,
  now: Date,
): Promise<LogEvent["details"]> {
  const { id: reviewId, indexId, revisionHash, submission, tally } = review;
  await saveBlobs(
    tx,
    files.map(({ blob }) => blob),
  );
  await tx.releasedFile.createMany({
    data: files.map(({ blob, ...file }) => ({ ...file, reviewId, revisionHash, hash: blob.hash })),
    skipDuplicates: true,
  });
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
  await tx.notice.updateMany({ where: { reviewId, publishedAt: null }, data: { publishedAt: now } });
  await publishNotice(tx, { indexId, reviewId, kind, ...notice }, now);
  return {
    engine: review.manifest.engine,
    approvedBy: tally.approvers,
    quorum: tally.needed,
    quorumRule: tally.rule,
    files: Object.fromEntries(files.map(({ downloadName, blob }) => [downloadName, blob.hash])),
  };
}
