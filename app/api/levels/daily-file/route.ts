import { guardRoute } from "@/lib/auth/guard-route";
import { trackerFile } from "@/lib/queries/levels/tracker-files";
import { download, queryOf } from "@/lib/server/respond";

export const GET = guardRoute("download", async (context, request) =>
  download(await trackerFile(context, queryOf(request))),
);
