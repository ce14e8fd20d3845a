import { guardRoute } from "@/lib/auth/guard-route";
import { eventFile } from "@/lib/queries/events/event-view";
import { download, queryOf } from "@/lib/server/respond";

export const GET = guardRoute("download", async (context, request) => {
  const { release, name } = queryOf(request);
  return download(await eventFile(context, release, name));
});
