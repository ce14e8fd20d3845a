import { z } from "zod";
import { command } from "../../command";
import { actOnMotion, withdrawing } from "../../committees/act-on-motion";
import { identifier, reason } from "../../fields";
import { readRuleChange } from "../rule-changes";

export const withdrawRuleChange = command({
  name: "withdraw-rule-change",
  permission: "prepare",
  input: z.object({ changeId: identifier, reason }),
  async prepare(input, context) {
    const { id } = await readRuleChange(context.workspace.db, input.changeId);
    return actOnMotion(context, id, withdrawing(context.actor, input.reason), () => ({}));
  },
});
