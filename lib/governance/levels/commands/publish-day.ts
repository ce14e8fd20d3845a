import { z } from "zod";
import type { Rulebook } from "../../../rulebook/rulebook";
import { command } from "../../command";
import { identifier } from "../../fields";
import { managedFamilies, managedFamily } from "../publications";
import { preparePublication, Publishing } from "../publish-drafts";
import { Refusal } from "../../refusal";

/** Publishes every index that is ready, each up to its last day that nothing holds, and says why any was left. */
export const publishDay = command({
  name: "publish-day",
  permission: "release",
  input: z.object({ indexIds: z.array(identifier).max(200).optional(), ...Publishing.shape }),
  async prepare({ indexIds, ...options }, context) {
    const families: Rulebook[] = indexIds ? [] : await managedFamilies(context);
    for (const indexId of indexIds ?? []) families.push(await managedFamily(context, indexId));
    const { plans, pack } = await preparePublication(context, families, options);
    const published = plans.flatMap(({ family, draft, obstacle }) =>
      obstacle ? [] : { indexId: family.id, through: draft.series.through, days: draft.newDates.length },
    );
    const left = plans.flatMap(({ family, held, obstacle }) => {
      const why = obstacle ?? held;
      return why ? { indexId: family.id, why } : [];
    });
    if (published.length === 0) {
      const told = plans.length === 1 ? plans[0] : plans.find(({ held }) => held);
      throw new Refusal(
        "conflict",
        told ? `${told.family.name}: ${told.obstacle}` : "No index of yours has levels that are ready.",
      );
    }
    const write = await pack();
    return async (tx, at) => ({ events: await write(tx, at), response: { published, left } });
  },
});
