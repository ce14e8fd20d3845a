import { z } from "zod";
import type { LogEvent } from "../../../ledger/append";
import { closeRequest, readAccessRequest, whyNotDecide } from "../../access/access-requests";
import { command } from "../../command";
import { identifier, reason, storableText } from "../../fields";
import { refuseIf } from "../../refusal";

/** The second person's answer. Consent makes the change in the same step. */
export const decideAccess = command({
  name: "decide-access",
  permission: "handle",
  input: z.discriminatedUnion("choice", [
    z.object({ requestId: identifier, choice: z.literal("consent"), comment: storableText(4000).optional() }),
    z.object({ requestId: identifier, choice: z.literal("refuse"), comment: reason }),
  ]),
  prepare({ requestId, choice, comment }, { workspace, actor }) {
    return async (tx, now) => {
      const request = await readAccessRequest(workspace, tx, requestId);
      refuseIf(whyNotDecide(request, actor));
      const { by, title, series, open } = request;
      const outcome = choice === "consent" ? "consented" : "refused";
      await closeRequest(tx, request, { outcome, decidedById: actor.id, decidedAt: now, comment });
      const decided: LogEvent = {
        action: "decide-access",
        summary: `${choice === "consent" ? "Consented to" : "Refused"} the request of ${by.name}: ${title}`,
        reason: comment || null,
        before: "Requested",
        after: choice === "consent" ? "Granted" : "Refused",
        details: { request: requestId, choice, by: by.id, series },
      };
      if (choice === "refuse" || !open) return { events: [decided], response: {} };

      await tx.user.updateMany({ where: { id: { in: open.accountIds } }, data: { linkFromId: null } });
      const made = (await open.planned.make(tx, now)).map((event) => ({
        ...event,
        summary: `${event.summary}, as ${by.name} asked`,
        reason: request.reason,
      }));
      return { events: [decided, ...made], response: {} };
    };
  },
});
