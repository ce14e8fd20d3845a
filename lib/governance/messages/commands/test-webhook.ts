import { randomUUID } from "node:crypto";
import { z } from "zod";
import { command } from "../../command";
import { identifier } from "../../fields";
import { addDeliveries, readWebhook, requireEnabled, webhookBody } from "../deliveries";

/** Lets a receiver be tried before a release depends on it. */
export const testWebhook = command({
  name: "test-webhook",
  permission: "administer",
  input: z.object({ webhookId: identifier }),
  prepare({ webhookId }, { workspace }) {
    return async (tx, now) => {
      const webhook = await readWebhook(tx, webhookId);
      requireEnabled(webhook);
      const type = "webhook.tested";
      const body = webhookBody(type, now, { madeUp: workspace.demo });
      await addDeliveries(
        tx,
        [{ occasion: `test ${randomUUID()}`, webhookId, type, subject: "Test", body }],
        now,
      );
      const summary = `Sent a test to the webhook “${webhook.name}”`;
      return { events: [{ action: "test-webhook", summary, details: { webhook: webhookId } }], response: {} };
    };
  },
});
