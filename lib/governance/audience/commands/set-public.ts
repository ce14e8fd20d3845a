import { z } from "zod";
import type { LogEvent } from "../../../ledger/append";
import { command } from "../../command";
import { identifier } from "../../fields";
import { Refusal } from "../../refusal";
import { currentRulebook } from "../../rulebooks/current-rulebook";

/** Opens an index's page, feed and factsheet to anybody, or closes them. Only what has been published is on them. */
export const setPublic = command({
  name: "set-public",
  permission: "administer",
  input: z.object({ indexId: identifier, public: z.boolean() }),
  async prepare({ indexId, public: open }, { workspace }) {
    const { name } = await currentRulebook(workspace, indexId);
    return async ({ publicIndex }) => {
      const { count } = await (open
        ? publicIndex.createMany({ data: { indexId }, skipDuplicates: true })
        : publicIndex.deleteMany({ where: { indexId } }));
      if (count === 0) throw new Refusal("conflict", `${name} is ${open ? "public already" : "not public"}.`);
      const event: LogEvent = {
        action: "set-public",
        summary: open ? `Made ${name} public` : `Closed the public page of ${name}`,
        indexId,
        details: { public: open },
      };
      return { events: [event], response: {} };
    };
  },
});
