import { acceptInvitation } from "@/lib/governance/people/accept-invitation";
import { readBody } from "@/lib/server/read-body";
import { respond } from "@/lib/server/respond";
import { runtime } from "@/lib/server/runtime";

/** Open to people who are not signed in: the one-time token in the body is the permission. */
export function POST(request: Request): Promise<Response> {
  return respond(request, async () => acceptInvitation(runtime().workspace, await readBody(request, 1)));
}
