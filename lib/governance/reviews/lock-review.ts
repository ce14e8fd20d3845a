import type { Queries } from "../../db/database";
import { assemble, type Review } from "./load-review";
import { readStanding, requireCurrentRevision } from "./standing";

/** A review that was loaded earlier, as it stands inside a command's transaction, where it can no longer move. */
export async function lockReview(tx: Queries, review: Review): Promise<Review> {
  const standing = await readStanding(tx, review.id);
  requireCurrentRevision(standing, review.revisionHash);
  return assemble(tx, standing, review, review);
}
