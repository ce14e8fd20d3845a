import { guardRoute } from "@/lib/auth/guard-route";
import { membershipDownload } from "@/lib/queries/indices/membership";
import { download, queryOf } from "@/lib/server/respond";

export const GET = guardRoute<{ id: string }>("download", async (context, request, { id }) =>
  download(await membershipDownload(context, id, queryOf(request))),
);
