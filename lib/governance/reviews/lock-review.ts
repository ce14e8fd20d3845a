import type { Queries } from "../../db/database";
import type { Review } from "./load-review";
import { staleSource } from "./releases";
import { readStanding, requireCurrentRevision } from "./standing";

/** A review that was loaded earlier, as it stands inside a command's transaction, where it can no longer move. */
export async function lockReview(tx: Queries, review: Review): Promise<Review> {
  const standing = await readStanding(tx, review.id);
  requireCurrentRevision(standing, review.revisionHash);
  return { ...review, ...standing, stale: await staleSource(tx, review) };
}
