import { guardRoute } from "@/lib/auth/guard-route";
import { oversightFile } from "@/lib/papers/oversight-files";
import { download, queryOf } from "@/lib/server/respond";

export const GET = guardRoute("download", async (context, request) =>
  download(await oversightFile(context, queryOf(request))),
);
