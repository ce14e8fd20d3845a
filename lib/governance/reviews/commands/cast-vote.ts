import { command } from "../../command";
import { actOnMotion, Ballot, voting } from "../../committees/act-on-motion";
import { whyNotVote } from "../../committees/tally";
import { identifier, OnRevision } from "../../fields";
import { Refusal, refuseIf } from "../../refusal";
import { loadAsInsider } from "../embargo";
import { lockReview } from "../lock-review";

/** A vote on a review's open motion. `submissionId` guards against a tab from before it was submitted again. */
export const castVote = command({
  name: "cast-vote",
  permission: "vote",
  input: OnRevision.extend({ submissionId: identifier.optional() }).and(Ballot),
  async prepare(input, context) {
    const review = await loadAsInsider(context, input);
    refuseIf(whyNotVote(review.question, context.actor));
    const motionId = review.question.id ?? "";
    if ((input.submissionId ?? motionId) !== motionId)
      throw new Refusal(
        "conflict",
        "The review has been submitted again since you loaded it. Check it, then vote.",
      );
    return actOnMotion(context, motionId, voting(context.actor, input), async (tx) => ({
      state: (await lockReview(tx, review)).state,
    }));
  },
});
