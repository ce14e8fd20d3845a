import { randomUUID } from "node:crypto";
import { command } from "../command";
import { OnRevision, storableText } from "../fields";
import { refuseIf } from "../refusal";
import { lockReview } from "../reviews/lock-review";
import { whyNotSubmit } from "../reviews/policy";
import { loadForChange } from "../reviews/revise-review";
import { STATE_LABELS } from "../reviews/standing";
import { onRevision } from "../reviews/store-revision";

export const submitReview = command({
  name: "submit-review",
  permission: "prepare",
  input: OnRevision.extend({ note: storableText(4000).optional() }),
  async prepare(input, context) {
    const { actor } = context;
    const { reviewId, revisionHash } = input;
    const review = await loadForChange(context, input);
    const note = input.note || null;

    return async (tx, now) => {
      refuseIf(whyNotSubmit(await lockReview(tx, review), actor));
      await tx.submission.create({
        data: { id: randomUUID(), reviewId, revisionHash, byId: actor.id, note, submittedAt: now },
      });
      await tx.review.update({ where: { id: reviewId }, data: { state: "in-committee" } });
      const event = {
        action: "submit-review",
        summary: `Submitted revision ${review.manifest.number} to the committee`,
        reason: note,
        before: STATE_LABELS.draft,
        after: STATE_LABELS["in-committee"],
      };
      return { events: onRevision(review.manifest, revisionHash, [event]), response: {} };
    };
  },
});
