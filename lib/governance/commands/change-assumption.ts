import { z } from "zod";
import { ASSUMPTION_KEYS, ASSUMPTIONS, readingsOf } from "../../rulebook/assumptions";
import { command } from "../command";
import { identifier, reason } from "../fields";
import { Refusal } from "../refusal";
import { currentRulebook } from "../rulebooks/current-rulebook";

/** Applies to reviews opened afterwards. An open review keeps its rulebook until a manager adopts the new one. */
export const changeAssumption = command({
  name: "change-assumption",
  permission: "administer",
  input: z.object({ indexId: identifier, key: z.enum(ASSUMPTION_KEYS), reading: identifier, reason }),
  async prepare({ indexId, key, reading, reason: why }, { workspace }) {
    const rulebook = await currentRulebook(workspace, indexId);
    const readings = readingsOf(key);
    if (!Object.hasOwn(readings, reading)) throw new Refusal("invalid", "There is no such reading.");

    return async (tx) => {
      const where = { indexId_key: { indexId, key } };
      const before = (await tx.assumptionChoice.findUnique({ where }))?.reading ?? rulebook.assumptions[key];
      if (before === reading) throw new Refusal("conflict", "That reading is already in use.");
      await tx.assumptionChoice.upsert({ where, create: { indexId, key, reading }, update: { reading } });
      const event = {
        action: "change-assumption",
        summary: `Changed an assumption of ${rulebook.name}: ${ASSUMPTIONS[key].title}`,
        indexId,
        reason: why,
        before: readings[before],
        after: readings[reading],
        details: { key, from: before, to: reading },
      };
      return { events: [event], response: {} };
    };
  },
});
