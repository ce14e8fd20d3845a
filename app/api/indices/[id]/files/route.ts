import { guardRoute } from "@/lib/auth/guard-route";
import { constituentFile } from "@/lib/queries/indices/released-files";
import { download, queryOf } from "@/lib/server/respond";

export const GET = guardRoute<{ id: string }>("download", async (context, request, { id }) =>
  download(await constituentFile(context, { ...queryOf(request), indexId: id })),
);
