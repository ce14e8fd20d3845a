import { z } from "zod";
import { command } from "../../command";
import { identifier, OnRevision, reason, storableText } from "../../fields";
import { Refusal, refuseIf } from "../../refusal";
import { loadAsInsider } from "../../reviews/embargo";
import { lockReview } from "../../reviews/lock-review";
import { whyNotVote } from "../../reviews/policy";
import { STAGE_LABELS } from "../../reviews/stage";
import { closeSubmission } from "../../reviews/standing";
import { onRevision } from "../../reviews/store-revision";

/** `submissionId` guards against a tab that is from before the same revision was sent back and submitted again. */
const OnSubmission = OnRevision.extend({ submissionId: identifier.optional() });

/** An approval counts towards the quorum and an abstention does not. One rejection returns the review to draft. */
export const castVote = command({
  name: "cast-vote",
  permission: "vote",
  input: z.discriminatedUnion("choice", [
    OnSubmission.extend({ choice: z.enum(["approve", "abstain"]), comment: storableText(4000).optional() }),
    OnSubmission.extend({ choice: z.enum(["send-back", "reject"]), comment: reason }),
  ]),
  async prepare(input, context) {
    const { actor } = context;
    const choice = input.choice === "reject" ? "send-back" : input.choice;
    const comment = input.comment || null;
    const loaded = await loadAsInsider(context, input);

    return async (tx, now) => {
      const before = await lockReview(tx, loaded);
      refuseIf(whyNotVote(before, actor));
      const submissionId = before.submission?.id ?? "";
      if ((input.submissionId ?? submissionId) !== submissionId)
        throw new Refusal(
          "conflict",
          "The review has been submitted again since you loaded it. Check it, then vote.",
        );
      await tx.vote.create({ data: { submissionId, voterId: actor.id, choice, comment, castAt: now } });
      if (choice === "send-back") await closeSubmission(tx, before, "draft", now);

      const { state, stage, tally, manifest } = await lockReview(tx, loaded);
      await tx.review.update({ where: { id: loaded.id }, data: { state } });
      const subject = `${before.tally.rule === "weights" ? "the weights of " : ""}revision ${manifest.number}`;
      const summary = {
        approve: `Approved ${subject} (approval ${tally.approvers.length}; ${tally.needed} needed)`,
        "send-back": `Sent back ${subject}`,
        abstain: `Abstained on ${subject}`,
      }[choice];
      const event = {
        action: choice,
        summary,
        reason: comment,
        before: STAGE_LABELS[before.stage],
        after: STAGE_LABELS[stage],
        details: { submission: submissionId },
      };
      return { events: onRevision(manifest, input.revisionHash, [event]), response: { state } };
    };
  },
});
