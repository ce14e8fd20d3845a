import { guardRoute } from "@/lib/auth/guard-route";
import { cutFile } from "@/lib/queries/review-downloads";
import { download, queryOf } from "@/lib/server/respond";

export const GET = guardRoute<{ id: string }>("download", async ({ workspace }, request, { id }) =>
  download(await cutFile(workspace, id, queryOf(request))),
);
