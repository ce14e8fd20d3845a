import { randomUUID } from "node:crypto";
import { z } from "zod";
import type { Queries } from "../../db/database";
import { email, parseInput, password, personName, roles } from "../fields";
import { Refusal } from "../refusal";
import { roleTitles } from "../roles";
import type { Workspace } from "../workspace";
import { onTheRecord } from "../write-lock";
import { findInvitation, type Invited } from "./invitations";
import { hashPassword } from "./passwords";
import type { SignedIn } from "./sessions";
import { forgetGuesses } from "./sign-in";

const Acceptance = z.object({ token: z.string(), password });
const FirstAdministrator = z.object({
  name: personName,
  email,
  roles: roles.refine(
    (chosen) => chosen.includes("administrator"),
    "The first person must be an administrator.",
  ),
});

/**
 * Sets the password of whoever holds a one-time link. It is the only write made before signing in, so it is
 * not a command: the token is both its permission and its idempotency key.
 */
export async function acceptInvitation(
  workspace: Workspace,
  written: unknown,
): Promise<SignedIn & { email: string }> {
  const input = parseInput(Acceptance, written);
  await requireInvitation(workspace.db, input.token, workspace.now());
  const passwordHash = await hashPassword(input.password);

  return onTheRecord(workspace, async (tx, log) => {
    const now = workspace.now();
    const invited = (await requireInvitation(tx, input.token, now)).user;
    await tx.invitation.deleteMany({ where: { userId: invited?.id ?? null } });
    const user = invited
      ? await tx.user.update({
          where: { id: invited.id },
          data: { passwordHash, sessionEpoch: { increment: 1 } },
        })
      : await tx.user.create({
          data: {
            id: randomUUID(),
            ...parseInput(FirstAdministrator, written),
            passwordHash,
            createdAt: now,
          },
        });
    await log(user, now, [
      invited
        ? { action: "accept-invitation", summary: "Set a password from a one-time link" }
        : { action: "create-workspace", summary: "Set up the workspace", after: roleTitles(user.roles) },
    ]);
    await forgetGuesses(tx, user.email);
    return { id: user.id, sessionEpoch: user.sessionEpoch, email: user.email };
  });
}

async function requireInvitation(db: Queries, token: string, now: Date): Promise<Invited> {
  const invited = await findInvitation(db, token, now);
  if (!invited)
    throw new Refusal(
      "not-found",
      "This link has been used or has expired. Ask an administrator for a new one.",
    );
  if (invited.held)
    throw new Refusal(
      "conflict",
      "This link waits for a second person's consent. Keep it, and try again later.",
    );
  return invited;
}
