import { z } from "zod";
import { command } from "../../command";
import { seriesOf } from "../../committees/committee";
import { requireManager } from "../../committees/guards";
import { identifier, reason } from "../../fields";
import { Refusal } from "../../refusal";
import { currentRulebook } from "../../rulebooks/current-rulebook";

export const closeFollowUp = command({
  name: "close-follow-up",
  permission: "prepare",
  input: z.object({ followUpId: identifier, outcome: reason }),
  prepare({ followUpId: id, outcome }, { workspace, actor }) {
    return async (tx, now) => {
      const followUp = await tx.followUp.findUnique({ where: { id } });
      if (!followUp) throw new Refusal("not-found", "There is no such follow-up.");
      const { indexId, reviewId, title, closedAt } = followUp;
      await requireManager(tx, seriesOf(await currentRulebook({ ...workspace, db: tx }, indexId)), actor);
      if (closedAt) throw new Refusal("conflict", "That follow-up is closed.");
      await tx.followUp.update({ where: { id }, data: { closedAt: now, outcome } });
      return {
        events: [
          {
            action: "close-follow-up",
            summary: `Closed a follow-up: ${title}`,
            indexId,
            reviewId,
            reason: outcome,
            before: "Open",
            after: "Closed",
            details: { followUp: id },
          },
        ],
        response: {},
      };
    };
  },
});
