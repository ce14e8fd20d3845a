import { z } from "zod";
import { command } from "../../command";
import { actOnMotion, Ballot, voting } from "../../committees/act-on-motion";
import { identifier } from "../../fields";
import { readRuleChange } from "../rule-changes";

/** A change of rules needs the higher quorum. The approval that meets it adopts the change. */
export const voteOnRuleChange = command({
  name: "vote-on-rule-change",
  permission: "vote",
  input: z.object({ changeId: identifier }).and(Ballot),
  async prepare(input, context) {
    const { id } = await readRuleChange(context.workspace.db, input.changeId);
    return actOnMotion(context, id, voting(context.actor, input), async (tx) => ({
      state: (await readRuleChange(tx, id)).state,
    }));
  },
});
