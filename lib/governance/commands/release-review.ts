import { buildReviewFile, fileNamesOf, type BuiltFile } from "../../exports/review-files";
import { packBytes, saveBlobs } from "../../ledger/blobs";
import { day } from "../../wording/format";
import { command } from "../command";
import { OnRevision } from "../fields";
import { refuseIf } from "../refusal";
import { loadReview } from "../reviews/load-review";
import { lockReview } from "../reviews/lock-review";
import { whyNotRelease } from "../reviews/policy";
import { requireCurrentRevision, STATE_LABELS } from "../reviews/standing";
import { onRevision } from "../reviews/store-revision";

/** Builds the final files from the approved revision and stores their bytes. They are never built again. */
export const releaseReview = command({
  name: "release-review",
  permission: "release",
  input: OnRevision,
  async prepare(input, { workspace, actor }) {
    const { reviewId, revisionHash } = input;
    const review = await loadReview(workspace, reviewId);
    requireCurrentRevision(review, revisionHash);
    refuseIf(whyNotRelease(review, actor));
    const built = await Promise.all(
      fileNamesOf(review.rulebook).map(async (file) => {
        const { name, bytes } = (await buildReviewFile(file, {
          ...review,
          status: "FINAL",
          madeUp: workspace.demo,
        })) as BuiltFile;
        return { file, downloadName: name, blob: packBytes(bytes) };
      }),
    );

    return async (tx, now) => {
      const standing = await lockReview(tx, review);
      refuseIf(whyNotRelease(standing, actor));
      await saveBlobs(
        tx,
        built.map(({ blob }) => blob),
      );
      await tx.releasedFile.createMany({
        data: built.map(({ blob, ...file }) => ({ ...file, reviewId, revisionHash, hash: blob.hash })),
      });
      await tx.review.update({ where: { id: reviewId }, data: { state: "released", releasedAt: now } });
      const event = {
        action: "release-review",
        summary: `Released revision ${review.manifest.number}, effective ${day(review.result.dates.effective)}`,
        clause: review.rulebook.calendar.clauses.effective,
        before: STATE_LABELS[standing.state],
        after: STATE_LABELS.released,
        details: {
          engine: review.manifest.engine,
          approvedBy: standing.submission?.votes.filter(({ counts }) => counts).map(({ voter }) => voter.id),
          files: Object.fromEntries(built.map(({ downloadName, blob }) => [downloadName, blob.hash])),
        },
      };
      return { events: onRevision(review.manifest, revisionHash, [event]), response: {} };
    };
  },
});
