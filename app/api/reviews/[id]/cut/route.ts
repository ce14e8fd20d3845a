import { guardRoute } from "@/lib/auth/guard-route";
import { cutFile } from "@/lib/papers/review-downloads";
import { download, queryOf } from "@/lib/server/respond";

export const GET = guardRoute<{ id: string }>("download", async (context, request, { id }) =>
  download(await cutFile(context, id, queryOf(request))),
);
