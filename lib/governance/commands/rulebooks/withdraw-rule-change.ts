import { z } from "zod";
import { command } from "../../command";
import { whyNotManage } from "../../committees/committee";
import { identifier, reason } from "../../fields";
import { Refusal, refuseIf } from "../../refusal";
import { readRuleChange } from "../../rulebooks/rule-changes";

export const withdrawRuleChange = command({
  name: "withdraw-rule-change",
  permission: "prepare",
  input: z.object({ changeId: identifier, reason }),
  prepare({ changeId, reason: why }, { actor }) {
    return async (tx) => {
      const { committee, state, title, indexId } = await readRuleChange(tx, changeId);
      refuseIf(whyNotManage(committee, actor));
      if (state !== "proposed") throw new Refusal("conflict", `The proposal has been ${state}.`);
      await tx.ruleChange.update({ where: { id: changeId }, data: { state: "withdrawn" } });
      return {
        events: [
          {
            action: "withdraw-rule-change",
            summary: `Withdrew the rule change “${title}”`,
            indexId,
            reason: why,
            before: "Proposed",
            after: "Withdrawn",
            details: { change: changeId },
          },
        ],
        response: {},
      };
    };
  },
});
