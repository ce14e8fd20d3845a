import { guardRoute } from "@/lib/auth/guard-route";
import { tokenActor } from "@/lib/governance/people/token-actor";
import { calendarFeed } from "@/lib/queries/schedule/calendar-feed";
import { queryOf, respond } from "@/lib/server/respond";
import { runtime } from "@/lib/server/runtime";

const signedIn = guardRoute("read", calendarFeed);

/** A calendar program can send no header, so its token is in the address. That scope opens nothing else. */
export function GET(...[request, route]: Parameters<typeof signedIn>): Promise<Response> {
  const { token } = queryOf(request);
  if (token === undefined) return signedIn(request, route);
  const { workspace } = runtime();
  return respond(request, async () =>
    calendarFeed({ workspace, actor: await tokenActor(workspace, token, "calendar") }),
  );
}
