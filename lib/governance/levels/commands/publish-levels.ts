import { z } from "zod";
import type { Rulebook } from "../../../rulebook/rulebook";
import { day } from "../../../wording/format";
import { command } from "../../command";
import { identifier } from "../../fields";
import { managedFamily } from "../publications";
import { preparePublication, Publishing } from "../publish-drafts";
import { refuseIf } from "../../refusal";

/** Adds days, or variants that had no data, to each of these indices or to none. It changes no published figure. */
export const publishLevels = command({
  name: "publish-levels",
  permission: "release",
  input: z.object({ indexIds: z.array(identifier).min(1, "Choose an index.").max(200), ...Publishing.shape }),
  async prepare({ indexIds, ...options }, context) {
    const families: Rulebook[] = [];
    for (const indexId of indexIds) families.push(await managedFamily(context, indexId));
    const { plans, pack } = await preparePublication(context, families, options);
    for (const { family, draft, held, obstacle } of plans) {
      refuseIf(obstacle && `${family.name}: ${obstacle}`);
      refuseIf(
        held && `${family.name}: ${held} The days up to ${day(draft.series.through)} can be published.`,
      );
    }
    const days = Math.max(...plans.map(({ draft }) => draft.newDates.length));
    const write = await pack();
    return async (tx, at) => ({ events: await write(tx, at), response: { days } });
  },
});
