import "server-only";
import { getServerSession } from "next-auth";
import type { JWT } from "next-auth/jwt";
import { cache } from "react";
import { findSession } from "../governance/people/sessions";
import type { Actor } from "../governance/roles";
import { runtime } from "../server/runtime";
import { authOptions } from "./auth-options";

/** Who is making this request, or null. A deactivation or a change of role applies from the next request. */
export const currentActor = cache(async (): Promise<Actor | null> => {
  // The library only reads the cookie, because it would take a database that is down for a person who is signed out.
  const cookie = await getServerSession({
    ...authOptions(),
    callbacks: { session: ({ token }: { token: JWT }) => ({ expires: "", names: String(token.session) }) },
  });
  return (cookie && (await findSession(runtime().workspace, cookie.names)))?.actor ?? null;
});
