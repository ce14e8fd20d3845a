import { guardRoute } from "@/lib/auth/guard-route";
import { loadedFile } from "@/lib/queries/data/loads";
import { download, queryOf } from "@/lib/server/respond";

export const GET = guardRoute("download", async (context, request) =>
  download(await loadedFile(context, queryOf(request))),
);
