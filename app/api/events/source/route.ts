import { guardRoute } from "@/lib/auth/guard-route";
import { eventSource } from "@/lib/queries/events/event-source";
import { download, queryOf } from "@/lib/server/respond";

export const GET = guardRoute("download", async (context, request) =>
  download(await eventSource(context, Number(queryOf(request).event))),
);
