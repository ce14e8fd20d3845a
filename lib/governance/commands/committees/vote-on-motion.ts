import { z } from "zod";
import { command } from "../../command";
import { eventOfTreatment } from "../../events/stored-event";
import { identifier, reason, storableText } from "../../fields";
import { listMotions, whyNotVoteOn } from "../../committees/motion";
import { Refusal, refuseIf } from "../../refusal";

const VERBS = {
  approve: "Approved",
  abstain: "Abstained on",
  reject: "Sent back",
  "stand-aside": "Stood aside from",
};

/** One rejection ends a motion. Someone with an interest stands aside, and says what it is. */
export const voteOnMotion = command({
  name: "vote-on-motion",
  permission: "vote",
  input: z.discriminatedUnion("choice", [
    z.object({
      motionId: identifier,
      choice: z.enum(["approve", "abstain"]),
      comment: storableText(4000).optional(),
    }),
    z.object({ motionId: identifier, choice: z.enum(["reject", "stand-aside"]), comment: reason }),
  ]),
  prepare({ motionId, choice, comment }, { actor }) {
    return async (tx, now) => {
      const [motion] = await listMotions(tx, { id: motionId });
      if (!motion) throw new Refusal("not-found", "There is no such vote.");
      refuseIf(whyNotVoteOn(motion, actor));
      await tx.motionVote.create({
        data: { motionId, voterId: actor.id, choice, comment: comment || null, at: now },
      });
      if (choice === "reject")
        await tx.motion.update({ where: { id: motionId }, data: { outcome: "rejected" } });
      const count =
        choice === "approve" ? ` (approval ${motion.approvers.length + 1}; ${motion.needed} needed)` : "";
      const event = {
        action: "vote-on-motion",
        summary: `${VERBS[choice]} “${motion.title}”${count}`,
        indexId: motion.indexId,
        reviewId: eventOfTreatment(motion.subjectId) === null ? null : motion.subjectId,
        reason: comment || null,
        details: { subject: motion.subjectId, hash: motion.hash, choice },
      };
      return { events: [event], response: {} };
    };
  },
});
