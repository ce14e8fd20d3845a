import type { Queries } from "../db/database";
import type { Actor } from "../governance/roles";

export type MailKind = "tasks" | "notices";

export interface Reader extends Actor {
  email: string;
  /** A subscriber's. */
  indexIds: string[];
}

/** Those who want this kind of e-mail. Until someone has first signed in, their address is only what an administrator typed. */
export async function listReaders(db: Queries, kind: MailKind): Promise<Reader[]> {
  const declined = await db.mailChoice.findMany({ where: { [kind]: false } });
  return db.user.findMany({
    where: {
      active: true,
      ...(kind === "tasks" && { NOT: { roles: { has: "subscriber" } } }),
      id: { notIn: declined.map(({ userId }) => userId) },
      OR: [{ passwordHash: { not: null } }, { providerSubject: { not: null } }],
    },
    select: { id: true, name: true, roles: true, email: true, indexIds: true },
  });
}

export function mailBody(text: string, path: string, address: string, account = "/account"): string {
  return `${text}\n\n${address}${path}\n\n-- \nChoose which e-mail Groundwork sends you: ${address}${account}\n`;
}
