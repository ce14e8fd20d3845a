import type { Queries } from "../../db/database";
import type { LogEvent } from "../../ledger/append";
import { saveBlobs, type PackedBlob } from "../../ledger/blobs";
import type { Actor } from "../roles";
import type { Manifest } from "./manifest";

export interface NewRevision {
  hash: string;
  manifest: Manifest;
  /** The manifest, and whatever it names that may not be stored yet. */
  blobs: PackedBlob[];
}

export async function storeRevision(
  tx: Queries,
  { hash, manifest, blobs }: NewRevision,
  author: Actor,
  now: Date,
): Promise<void> {
  await saveBlobs(tx, blobs);
  const { reviewId, number } = manifest;
  await tx.revision.create({ data: { hash, reviewId, number, authorId: author.id, createdAt: now } });
  await tx.review.update({ where: { id: reviewId }, data: { revisionHash: hash } });
}

/** Ties events to a review and to the revision that they made or were about. */
export function onRevision(
  manifest: Manifest,
  revisionHash: string,
  events: readonly LogEvent[],
): LogEvent[] {
  const { indexId, reviewId, number } = manifest;
  return events.map((event) => ({
    ...event,
    indexId,
    reviewId,
    onRevision: { revision: number, revisionHash },
  }));
}

export function signedBy({ id, name }: Actor, now: Date): { by: { id: string; name: string }; at: string } {
  return { by: { id, name }, at: now.toISOString() };
}
