import { randomUUID } from "node:crypto";
import { SESSION_HOURS } from "../limits";
import type { Actor } from "../roles";
import type { Workspace } from "../workspace";

/** Someone who has just proved who they are. Raising their epoch ends every session begun before. */
export interface SignedIn {
  id: string;
  sessionEpoch: number;
}

/** Returns the id that the cookie holds. Its end is fixed now, and nothing moves it. */
export async function beginSession({ db, now }: Workspace, user: SignedIn): Promise<string> {
  const [id, at] = [randomUUID(), now()];
  await db.session.deleteMany({ where: { endsAt: { lte: at } } });
  const endsAt = new Date(at.getTime() + SESSION_HOURS * 3_600_000);
  await db.session.create({ data: { id, userId: user.id, epoch: user.sessionEpoch, endsAt } });
  return id;
}

/** Every request asks, so this is one query. A deactivation or a change of role applies from the next. */
export async function findSession(
  { db, now }: Workspace,
  id: string,
): Promise<{ actor: Actor; endsAt: Date } | null> {
  const [found] = await db.$queryRaw<(Actor & { endsAt: Date })[]>`SELECT u.id, u.name, u.roles, s."endsAt"
    FROM "Session" s JOIN "User" u ON u.id = s."userId" AND u.active AND u."sessionEpoch" = s.epoch WHERE s.id = ${id}`;
  if (!found || found.endsAt <= now()) return null;
  const { endsAt, ...actor } = found;
  return { actor, endsAt };
}

export async function endSession({ db }: Workspace, id: string): Promise<void> {
  await db.session.deleteMany({ where: { id } });
}
