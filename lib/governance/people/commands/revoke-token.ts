import { z } from "zod";
import type { LogEvent } from "../../../ledger/append";
import { command } from "../../command";
import { identifier } from "../../fields";
import { Refusal } from "../../refusal";
import { may } from "../../roles";

/** Its owner can revoke a token, and an administrator anyone's. */
export const revokeToken = command({
  name: "revoke-token",
  permission: "account",
  input: z.object({ tokenId: identifier }),
  prepare({ tokenId: id }, { actor }) {
    return async (tx, now) => {
      const token = await tx.apiToken.findUnique({ where: { id }, include: { owner: true } });
      if (!token) throw new Refusal("not-found", "There is no such token.");
      const own = token.ownerId === actor.id;
      if (!own && !may(actor, "administer"))
        throw new Refusal("forbidden", "Only its owner or an administrator can revoke a token.");
      if (token.revokedAt) throw new Refusal("conflict", "That token has been revoked.");
      await tx.apiToken.update({ where: { id }, data: { revokedAt: now } });
      const event: LogEvent = {
        action: "revoke-token",
        summary: `Revoked the API token “${token.name}”${own ? "" : ` of ${token.owner.name}`}`,
        details: { token: id },
      };
      return { events: [event], response: {} };
    };
  },
});
