import { sha256 } from "../../ledger/hash";
import { moment } from "../../wording/format";
import { Refusal } from "../refusal";
import { whyNotPermitted, type Actor } from "../roles";
import type { Workspace } from "../workspace";
import { SCOPE_DETAILS, type Scope } from "./token-scopes";

/** A feed calls every second, and need not write a row each time. */
const LAST_USE_MS = 60_000;

/** The token's owner with the roles that they have now, under a name that shows the token in the log. */
export function tokenActor(workspace: Workspace, secret: string, scope: Scope): Promise<Actor> {
  return actorOfToken(workspace, { secretHash: sha256(secret) }, scope);
}

/** By its id, this is only for work that the token's holder asked for earlier. */
export async function actorOfToken(
  workspace: Workspace,
  where: { secretHash: string } | { id: string },
  scope: Scope,
): Promise<Actor> {
  const { db } = workspace;
  const now = workspace.now();
  const token = await db.apiToken.findUnique({ where, include: { owner: true } });
  if (!token) throw new Refusal("signed-out", "There is no such token.");
  const { id, name, owner, revokedAt, expiresAt, lastUsedAt } = token;
  if (revokedAt)
    throw new Refusal("signed-out", `This token was revoked on ${moment(revokedAt.toISOString())}.`);
  if (expiresAt && expiresAt <= now)
    throw new Refusal("signed-out", `This token expired on ${moment(expiresAt.toISOString())}.`);
  if (!owner.active) throw new Refusal("signed-out", "This token's owner has been deactivated.");

  if (!lastUsedAt || now.getTime() - lastUsedAt.getTime() >= LAST_USE_MS)
    await db.apiToken.update({ where: { id }, data: { lastUsedAt: now } });
  if (!token.scopes.includes(scope))
    throw new Refusal("forbidden", `This needs a token with the scope "${scope}".`);
  const obstacle = whyNotPermitted(owner, SCOPE_DETAILS[scope].needs);
  if (obstacle) throw new Refusal("forbidden", `${obstacle} The token's owner no longer has it.`);
  return { id: owner.id, name: `${owner.name} (token “${name}”)`, roles: owner.roles, tokenId: id };
}
