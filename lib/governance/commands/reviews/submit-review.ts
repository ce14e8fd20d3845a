import { randomUUID } from "node:crypto";
import { command } from "../../command";
import { OnRevision, storableText } from "../../fields";
import { refuseIf } from "../../refusal";
import { differInWeightsOnly } from "../../reviews/compare-revisions";
import { whyTooLate } from "../../reviews/late-revision";
import { loadRevision, type Review } from "../../reviews/load-review";
import { lockReview } from "../../reviews/lock-review";
import { whyNotSubmit } from "../../reviews/policy";
import { fullTally } from "../../reviews/quorum";
import { loadForChange } from "../../reviews/revise-review";
import { STAGE_LABELS } from "../../reviews/stage";
import type { Submission } from "../../reviews/standing";
import { onRevision } from "../../reviews/store-revision";
import type { Workspace } from "../../workspace";

export const submitReview = command({
  name: "submit-review",
  permission: "prepare",
  input: OnRevision.extend({ note: storableText(4000).optional() }),
  async prepare(input, context) {
    const { actor } = context;
    const { reviewId, revisionHash } = input;
    const loaded = await loadForChange(context, input);
    refuseIf(await whyTooLate(context.workspace, loaded));
    const basis = await approvedMembership(context.workspace, loaded);
    const note = input.note || null;

    return async (tx, now) => {
      const review = await lockReview(tx, loaded);
      refuseIf(whyNotSubmit(review, actor));
      const number = review.submissions.length + 1;
      const basisId = (number === loaded.submissions.length + 1 && basis?.id) || null;
      await tx.submission.create({
        data: {
          id: randomUUID(),
          reviewId,
          number,
          revisionHash,
          basisId,
          byId: actor.id,
          note,
          submittedAt: now,
        },
      });
      await tx.review.update({ where: { id: reviewId }, data: { state: "in-committee" } });
      const event = {
        action: "submit-review",
        summary: `Submitted ${basisId ? "the weights of " : ""}revision ${review.manifest.number} to the committee`,
        reason: note,
        before: STAGE_LABELS.draft,
        after: STAGE_LABELS["in-committee"],
      };
      return { events: onRevision(review.manifest, revisionHash, [event]), response: {} };
    };
  },
});

/** The submission that approved this very membership, if only the data behind the weights has changed since. */
async function approvedMembership(workspace: Workspace, review: Review): Promise<Submission | null> {
  const { submissions } = review;
  const last = submissions.at(-1);
  const basis = submissions.find(({ id }) => id === (last?.basisId ?? last?.id));
  if (
    !basis ||
    [last, basis].some((voted) => voted?.votes.some(({ choice }) => choice === "send-back")) ||
    !fullTally(review, basis).met
  )
    return null;
  return differInWeightsOnly(await loadRevision(workspace, basis.revisionHash), review) ? basis : null;
}
