import { randomBytes, randomUUID } from "node:crypto";
import { z } from "zod";
import type { LogEvent } from "../../../ledger/append";
import { command, type Commit } from "../../command";
import { identifier, storableText } from "../../fields";
import { Refusal } from "../../refusal";
import { isSubscriber } from "../../roles";
import { allowedNetworks, whyNotTarget } from "../webhook-target";

export const addWebhook = command({
  name: "add-webhook",
  permission: "administer",
  input: z.object({
    name: storableText(60).min(1, "Give the webhook a name."),
    url: storableText(2000),
    /** The subscriber of whose indices alone it is told. */
    userId: identifier.optional(),
  }),
  prepare({ name, url, userId }, { workspace }): Commit<{ webhookId: string; secret?: string }> {
    const obstacle = whyNotTarget(url, allowedNetworks(workspace));
    if (obstacle) throw new Refusal("invalid", obstacle);
    const { href, origin } = new URL(url);
    return async (tx, createdAt) => {
      if (await tx.webhook.findFirst({ where: { name } }))
        throw new Refusal("conflict", "There is a webhook of that name. Choose another, or remove it first.");
      const owner = userId === undefined ? undefined : await tx.user.findUnique({ where: { id: userId } });
      if (owner !== undefined && !(owner?.active && isSubscriber(owner)))
        throw new Refusal("invalid", "A webhook can be only for an active subscriber, or for every index.");
      const [id, secret] = [randomUUID(), `whsec_${randomBytes(32).toString("base64")}`];
      await tx.webhook.create({ data: { id, name, url: href, secret, userId, createdAt } });
      // Everyone can read the log, and the rest of a URL often holds a token.
      const event: LogEvent = {
        action: "add-webhook",
        summary: `Added the webhook “${name}”${owner ? ` for ${owner.name}` : ""}`,
        after: origin,
        details: { webhook: id, userId },
      };
      return { events: [event], response: { webhookId: id }, secret: { secret } };
    };
  },
});
