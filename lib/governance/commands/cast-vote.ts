import { z } from "zod";
import { command } from "../command";
import { OnRevision, reason, storableText } from "../fields";
import { QUORUM } from "../limits";
import { Refusal, refuseIf } from "../refusal";
import { loadReview } from "../reviews/load-review";
import { lockReview } from "../reviews/lock-review";
import { countApprovals, whyNotVote } from "../reviews/policy";
import { closeSubmission, requireCurrentRevision, STATE_LABELS, type ReviewState } from "../reviews/standing";
import { onRevision } from "../reviews/store-revision";

/** An approval counts towards the quorum. One vote to send it back returns the review to draft. */
export const castVote = command({
  name: "cast-vote",
  permission: "vote",
  input: z.discriminatedUnion("choice", [
    OnRevision.extend({ choice: z.literal("approve"), comment: storableText(4000).optional() }),
    OnRevision.extend({ choice: z.literal("send-back"), comment: reason }),
  ]),
  async prepare(input, { workspace, actor }) {
    const { choice, revisionHash } = input;
    const comment = input.comment || null;
    const review = await loadReview(workspace, input.reviewId);
    requireCurrentRevision(review, revisionHash);

    return async (tx, now) => {
      const standing = await lockReview(tx, review);
      refuseIf(whyNotVote(standing, actor));
      if (!standing.submission)
        throw new Refusal("conflict", "The review has not been submitted to the committee.");
      await tx.vote.create({
        data: { submissionId: standing.submission.id, voterId: actor.id, choice, comment, castAt: now },
      });

      const approvals = countApprovals(standing) + 1;
      const state: ReviewState =
        choice === "send-back" ? "draft" : approvals >= QUORUM ? "approved" : "in-committee";
      if (state === "draft") await closeSubmission(tx, standing, state, now);
      else await tx.review.update({ where: { id: standing.id }, data: { state } });

      const revision = `revision ${review.manifest.number}`;
      const event = {
        action: choice,
        summary:
          choice === "approve"
            ? `Approved ${revision} (approval ${approvals}; ${QUORUM} needed)`
            : `Sent back ${revision}`,
        reason: comment,
        before: STATE_LABELS[standing.state],
        after: STATE_LABELS[state],
      };
      return { events: onRevision(review.manifest, revisionHash, [event]), response: { state } };
    };
  },
});
