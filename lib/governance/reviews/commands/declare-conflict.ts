import { z } from "zod";
import { command } from "../../command";
import { actOnMotion, declareInterest } from "../../committees/act-on-motion";
import { identifier, reason } from "../../fields";
import { Refusal } from "../../refusal";
import { loadAsInsider } from "../embargo";
import { lockReview } from "../lock-review";
import { OPEN_STATES } from "../standing";
import { onRevision } from "../store-revision";

/** An interest in the subject of any motion, or in a review, which need not have been submitted yet. */
export const declareConflict = command({
  name: "declare-conflict",
  permission: "vote",
  input: z
    .object({
      reviewId: identifier.optional(),
      motionId: identifier.optional(),
      interest: reason,
      recused: z.boolean(),
    })
    .refine(({ reviewId, motionId }) => !reviewId !== !motionId, "Name either a review or a motion."),
  async prepare({ reviewId = "", motionId, ...declared }, context) {
    const { actor } = context;
    if (motionId)
      return actOnMotion(
        context,
        motionId,
        (tx, motion, _, now) => declareInterest(tx, motion, actor, declared, now),
        () => ({}),
      );
    const loaded = await loadAsInsider(context, { reviewId });
    return async (tx, now) => {
      const { state, question, manifest, revisionHash } = await lockReview(tx, loaded);
      if (!OPEN_STATES.includes(state)) throw new Refusal("conflict", "The review is closed.");
      const { entry } = await declareInterest(tx, question, actor, declared, now);
      return { events: onRevision(manifest, revisionHash, [entry]), response: {} };
    };
  },
});
