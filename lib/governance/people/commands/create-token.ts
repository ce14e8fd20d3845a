import { randomBytes, randomUUID } from "node:crypto";
import { z } from "zod";
import type { LogEvent } from "../../../ledger/append";
import { sha256 } from "../../../ledger/hash";
import { command, requirePermission, type Commit } from "../../command";
import { storableText } from "../../fields";
import { Refusal } from "../../refusal";
import { SCOPE_DETAILS, SCOPES } from "../token-scopes";

/** Only the secret's hash is stored. It is 256 random bits, so a fast hash is enough. */
export const createToken = command({
  name: "create-token",
  permission: "account",
  input: z.object({
    name: storableText(60).min(1, "Give the token a name."),
    scopes: z
      .array(z.enum(SCOPES))
      .min(1, "Choose at least one scope.")
      .transform((chosen) => SCOPES.filter((scope) => chosen.includes(scope))),
    /** Without it, the token lasts until it is revoked. */
    days: z.int().min(1).max(3660).optional(),
  }),
  prepare({ name, scopes, days }, { actor }): Commit<{ tokenId: string; secret?: string }> {
    for (const scope of scopes) requirePermission(actor, SCOPE_DETAILS[scope].needs);
    return async (tx, now) => {
      if (await tx.apiToken.findFirst({ where: { ownerId: actor.id, name, revokedAt: null } }))
        throw new Refusal("conflict", "You have a token of that name. Choose another, or revoke it first.");
      const [id, secret] = [randomUUID(), `gw_${randomBytes(32).toString("hex")}`];
      const expiresAt = days === undefined ? null : new Date(now.getTime() + days * 86_400_000);
      await tx.apiToken.create({
        data: {
          id,
          ownerId: actor.id,
          name,
          secretHash: sha256(secret),
          ending: secret.slice(-4),
          scopes,
          createdAt: now,
          expiresAt,
        },
      });
      const event: LogEvent = {
        action: "create-token",
        summary: `Made the API token “${name}”`,
        after: `Scopes: ${scopes.join(", ")}`,
        details: { token: id, scopes, expiresAt: expiresAt?.toISOString() ?? null },
      };
      return { events: [event], response: { tokenId: id }, secret: { secret } };
    };
  },
});
