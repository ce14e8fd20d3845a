import { randomUUID } from "node:crypto";
import { z } from "zod";
import { command } from "../../command";
import { readCommittee, whyNotSit } from "../../committees/committee";
import { requireSeries } from "../../committees/guards";
import { identifier, reason } from "../../fields";
import { Refusal, refuseIf } from "../../refusal";

/** A series' rules are looked at once a year. The chair records that, or any member if there is none. */
export const recordRuleReview = command({
  name: "record-rule-review",
  permission: "vote",
  input: z.object({ series: identifier, findings: reason }),
  async prepare({ series, findings }, { workspace, actor }) {
    await requireSeries(workspace, series);
    return async (tx, now) => {
      const committee = await readCommittee(tx, series);
      refuseIf(whyNotSit(committee, actor));
      if ((committee.chairId ?? actor.id) !== actor.id)
        throw new Refusal("conflict", "The chair records the yearly review of the rules.");
      await tx.ruleReview.create({ data: { id: randomUUID(), series, findings, at: now } });
      return {
        events: [
          {
            action: "record-rule-review",
            summary: `Recorded the yearly review of the ${series} rules`,
            reason: findings,
            details: { series },
          },
        ],
        response: {},
      };
    };
  },
});
