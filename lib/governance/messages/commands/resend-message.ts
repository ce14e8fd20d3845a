import { randomUUID } from "node:crypto";
import { z } from "zod";
import { command } from "../../command";
import { identifier } from "../../fields";
import { Refusal } from "../../refusal";
import { requireEnabled } from "../deliveries";

/** The message keeps its id, so that a receiver can tell that it has had it before. A waiting one goes at once. */
export const resendMessage = command({
  name: "resend-message",
  permission: "administer",
  input: z.object({ deliveryId: identifier }),
  prepare({ deliveryId: id }) {
    return async (tx) => {
      const delivery = await tx.delivery.findUnique({ where: { id }, include: { webhook: true } });
      if (!delivery) throw new Refusal("not-found", "There is no such message.");
      if (delivery.webhook) requireEnabled(delivery.webhook);
      await tx.delivery.update({ where: { id }, data: { state: "pending", jobId: randomUUID() } });
      const summary = delivery.webhook
        ? `Sent “${delivery.subject}” again to the webhook “${delivery.webhook.name}”`
        : "Sent an e-mail again";
      return { events: [{ action: "resend-message", summary, details: { delivery: id } }], response: {} };
    };
  },
});
