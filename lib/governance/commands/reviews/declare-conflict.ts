import { randomUUID } from "node:crypto";
import { z } from "zod";
import { command } from "../../command";
import { whyNotSit } from "../../committees/committee";
import { identifier, reason } from "../../fields";
import { Refusal, refuseIf } from "../../refusal";
import { loadAsInsider } from "../../reviews/embargo";
import { OPEN_STATES, readStanding } from "../../reviews/standing";
import { onRevision } from "../../reviews/store-revision";

/** A member who stands aside cannot vote on the review again, and any vote that they have cast stops counting. */
export const declareConflict = command({
  name: "declare-conflict",
  permission: "vote",
  input: z.object({ reviewId: identifier, interest: reason, recused: z.boolean() }),
  async prepare({ reviewId, interest, recused }, context) {
    const { actor } = context;
    const review = await loadAsInsider(context, { reviewId });
    return async (tx, now) => {
      const { committee, state, conflicts } = await readStanding(tx, reviewId);
      refuseIf(whyNotSit(committee, actor));
      if (!OPEN_STATES.includes(state)) throw new Refusal("conflict", "The review is closed.");
      if (conflicts.some((conflict) => conflict.recused && conflict.member.id === actor.id))
        throw new Refusal("conflict", "You have already stood aside from this review.");
      await tx.conflict.create({
        data: { id: randomUUID(), reviewId, memberId: actor.id, interest, recused, at: now },
      });
      const event = {
        action: "declare-conflict",
        summary: recused ? "Declared a conflict of interest, and stood aside" : "Declared an interest",
        reason: interest,
        details: { recused },
      };
      return { events: onRevision(review.manifest, review.revisionHash, [event]), response: {} };
    };
  },
});
