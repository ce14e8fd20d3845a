import { guardRoute } from "@/lib/auth/guard-route";
import { openingFile } from "@/lib/queries/indices/opening-view";
import { download, queryOf } from "@/lib/server/respond";

export const GET = guardRoute<{ id: string }>("download", async (context, request, { id }) =>
  download(await openingFile(context, id, queryOf(request))),
);
