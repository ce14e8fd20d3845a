import { cookies } from "next/headers";
import { newSessionCookie } from "@/lib/auth/session-cookie";
import { acceptInvitation } from "@/lib/governance/people/accept-invitation";
import { readBody } from "@/lib/server/read-body";
import { respond } from "@/lib/server/respond";
import { runtime } from "@/lib/server/runtime";

/**
 * Open to people who are not signed in: the one-time token in the body is the permission. It signs them in too,
 * so that no lock-out can come between using up the link and getting in.
 */
export function POST(request: Request): Promise<Response> {
  return respond(request, async () => {
    const user = await acceptInvitation(runtime().workspace, await readBody(request, 1));
    (await cookies()).set(await newSessionCookie(user));
    return { email: user.email };
  });
}
