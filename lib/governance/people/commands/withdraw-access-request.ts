import { z } from "zod";
import type { LogEvent } from "../../../ledger/append";
import { closeRequest, readAccessRequest } from "../../access/access-requests";
import { command } from "../../command";
import { identifier } from "../../fields";
import { refuseIf } from "../../refusal";

/** Any administrator can, and one that has lapsed is cleared away like this too. */
export const withdrawAccessRequest = command({
  name: "withdraw-access-request",
  permission: "administer",
  input: z.object({ requestId: identifier }),
  prepare({ requestId }, { workspace, actor }) {
    return async (tx, now) => {
      const request = await readAccessRequest(workspace, tx, requestId);
      refuseIf(request.decision && "The request has been settled.");
      await closeRequest(tx, request, { outcome: "withdrawn", decidedById: actor.id, decidedAt: now });
      const event: LogEvent = {
        action: "withdraw-access-request",
        summary: `Withdrew the request of ${request.by.name}: ${request.title}`,
        before: "Requested",
        after: "Withdrawn",
        details: { request: requestId },
      };
      return { events: [event], response: {} };
    };
  },
});
