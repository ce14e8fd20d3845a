import { z } from "zod";
import { command } from "../../command";
import { whyNotManage } from "../../committees/committee";
import { whyClosed } from "../../committees/tally";
import { identifier } from "../../fields";
import { refuseIf } from "../../refusal";
import { adoptRuleChange } from "../rule-change-subject";
import { readRuleChange, whyTooSoon } from "../rule-changes";

/** Adopts a change that came to have its quorum without a further vote, as when the quorum is lowered. */
export const releaseRuleChange = command({
  name: "release-rule-change",
  permission: "release",
  input: z.object({ changeId: identifier }),
  prepare({ changeId }, { workspace, actor }) {
    return async (tx, now) => {
      const change = await readRuleChange(tx, changeId);
      refuseIf(whyNotManage(change.committee, actor) ?? whyClosed(change.motion));
      refuseIf(await whyTooSoon(workspace, tx, change));
      return { events: [await adoptRuleChange(tx, change, now)], response: {} };
    };
  },
});
