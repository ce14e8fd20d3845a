import { z } from "zod";
import { command } from "../../command";
import { identifier } from "../../fields";
import { Refusal } from "../../refusal";
import { readWebhook } from "../deliveries";

/** For one whose receiver answered 410. What it missed is not sent unless that is asked for. */
export const enableWebhook = command({
  name: "enable-webhook",
  permission: "administer",
  input: z.object({ webhookId: identifier }),
  prepare({ webhookId }) {
    return async (tx) => {
      const { id, name, disabledAt } = await readWebhook(tx, webhookId);
      if (!disabledAt) throw new Refusal("conflict", "This webhook is enabled already.");
      await tx.webhook.update({ where: { id }, data: { disabledAt: null } });
      const summary = `Enabled the webhook “${name}”, which its receiver had turned away`;
      return { events: [{ action: "enable-webhook", summary, details: { webhook: id } }], response: {} };
    };
  },
});
