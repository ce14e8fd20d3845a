import { z } from "zod";
import type { LogEvent } from "../../../ledger/append";
import { command } from "../../command";
import { identifier } from "../../fields";
import { Refusal } from "../../refusal";
import { reviewingRulebook } from "../current-rulebook";
import { setHidden } from "../hidden-indices";

/** Takes an index off the lists, or puts it back. One that is reviewed with another goes with that one. */
export const hideIndex = command({
  name: "hide-index",
  permission: "administer",
  input: z.object({ indexId: identifier, hidden: z.boolean() }),
  prepare:
    ({ indexId: asked, hidden }, { workspace }) =>
    async (tx) => {
      const inside = { ...workspace, db: tx };
      const { id: indexId, name } = await reviewingRulebook(inside, asked);
      if (!(await setHidden(inside, indexId, hidden)))
        throw new Refusal("conflict", `${name} is ${hidden ? "hidden" : "listed"} already.`);
      const event: LogEvent = {
        action: "hide-index",
        summary: hidden ? `Hid the index ${name}` : `Listed the index ${name} again`,
        indexId,
        details: { hidden },
      };
      return { events: [event], response: {} };
    },
});
