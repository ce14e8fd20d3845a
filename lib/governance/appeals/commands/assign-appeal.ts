import { z } from "zod";
import type { LogEvent } from "../../../ledger/append";
import { tookPart } from "../took-part";
import { command } from "../../command";
import { identifier } from "../../fields";
import { Refusal } from "../../refusal";
import { may } from "../../roles";

export const assignAppeal = command({
  name: "assign-appeal",
  permission: "administer",
  input: z.object({ appealId: identifier, handlerId: identifier }),
  prepare({ appealId: id, handlerId }) {
    return async (tx) => {
      const appeal = await tx.appeal.findUnique({ where: { id }, include: { handler: true } });
      const handler = await tx.user.findFirst({ where: { id: handlerId, active: true } });
      if (!appeal || !handler)
        throw new Refusal("not-found", `There is no such ${appeal ? "person" : "appeal"}.`);
      if (appeal.outcome) throw new Refusal("conflict", `That ${appeal.kind} has been decided.`);
      if (!may(handler, "handle"))
        throw new Refusal("invalid", "An auditor changes nothing, and so cannot handle it.");
      if ((await tookPart(tx, appeal.reviewId)).has(handlerId))
        throw new Refusal(
          "conflict",
          `${handler.name} took part in what it is about, so someone else must handle it.`,
        );
      await tx.appeal.update({ where: { id }, data: { handlerId } });
      const event: LogEvent = {
        action: "assign-appeal",
        summary: `Assigned the ${appeal.kind} from ${appeal.appellant}`,
        indexId: appeal.indexId,
        before: appeal.handler?.name,
        after: handler.name,
        details: { appeal: id, handlerId },
      };
      return { events: [event], response: {} };
    };
  },
});
