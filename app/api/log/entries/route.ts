import { guardRoute } from "@/lib/auth/guard-route";
import { logDownload } from "@/lib/queries/record/log-download";
import { queryOf } from "@/lib/server/respond";
import { streamDownload } from "@/lib/server/stream-download";

export const GET = guardRoute("read", async (context, request) =>
  streamDownload(await logDownload(context, queryOf(request))),
);
