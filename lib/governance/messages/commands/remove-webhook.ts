import { z } from "zod";
import { command } from "../../command";
import { identifier } from "../../fields";
import { readWebhook } from "../deliveries";

/** Its secret and its deliveries go with it, so nothing more is sent. */
export const removeWebhook = command({
  name: "remove-webhook",
  permission: "administer",
  input: z.object({ webhookId: identifier }),
  prepare({ webhookId }) {
    return async (tx) => {
      const { id, name } = await readWebhook(tx, webhookId);
      await tx.webhook.delete({ where: { id } });
      const summary = `Removed the webhook “${name}”`;
      return { events: [{ action: "remove-webhook", summary, details: { webhook: id } }], response: {} };
    };
  },
});
