import { randomBytes } from "node:crypto";
import type { Queries } from "../../db/database";
import { sha256 } from "../../ledger/hash";
import { INVITATION_DAYS } from "../limits";
import type { Workspace } from "../workspace";
import { underWriteLock } from "../write-lock";

/** Whom a link is for. Null stands for the workspace's first administrator, who does not exist yet. */
export interface Invited {
  user: { id: string; name: string; email: string } | null;
  /** It does not work until a second person consents. */
  held: boolean;
}

/** Returns the token of a one-time link, of which only the hash is stored. A person's earlier link stops working. */
export async function issueInvitation(tx: Queries, userId: string | null, now: Date): Promise<string> {
  const token = randomBytes(32).toString("base64url");
  await tx.invitation.deleteMany({ where: { userId } });
  const expiresAt = new Date(now.getTime() + INVITATION_DAYS * 86_400_000);
  await tx.invitation.create({ data: { tokenHash: sha256(token), userId, expiresAt } });
  return token;
}

/** The token with which the first administrator sets up a workspace, or null if it has people already. */
export function issueSetupToken({ db, now }: Workspace): Promise<string | null> {
  return underWriteLock(db, async (tx) =>
    (await tx.user.count()) > 0 ? null : issueInvitation(tx, null, now()),
  );
}

export async function findInvitation(db: Queries, token: string, now: Date): Promise<Invited | null> {
  const invitation = await db.invitation.findUnique({
    where: { tokenHash: sha256(token) },
    include: { user: true },
  });
  if (!invitation || invitation.expiresAt <= now) return null;
  const { user, held } = invitation;
  if (!user) return (await db.user.count()) === 0 ? { user: null, held } : null;
  return user.active ? { user: { id: user.id, name: user.name, email: user.email }, held } : null;
}
