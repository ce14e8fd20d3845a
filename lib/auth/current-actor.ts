import "server-only";
import { getServerSession } from "next-auth";
import { cache } from "react";
import type { Actor } from "../governance/roles";
import { authOptions } from "./auth-options";

/** Who is making this request, or null. A deactivation or a change of role applies from the next request. */
export const currentActor = cache(
  async (): Promise<Actor | null> => (await getServerSession(authOptions()))?.actor ?? null,
);
