import "server-only";
import { getServerSession } from "next-auth";
import { cache } from "react";
import type { Actor } from "../governance/roles";
import { runtime } from "../server/runtime";
import { authOptions } from "./auth-options";

/** Who is making this request, or null. A deactivation or a change of role applies from the next request. */
export const currentActor = cache(async (): Promise<Actor | null> => {
  const session = await getServerSession(authOptions());
  if (!session?.userId) return null;
  const user = await runtime().workspace.db.user.findFirst({ where: { id: session.userId, active: true } });
  return user && user.sessionEpoch === session.epoch
    ? { id: user.id, name: user.name, roles: user.roles }
    : null;
});
