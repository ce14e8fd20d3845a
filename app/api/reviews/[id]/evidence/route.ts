import { guardRoute } from "@/lib/auth/guard-route";
import { evidencePack } from "@/lib/papers/review-downloads";
import { download, queryOf } from "@/lib/server/respond";

export const GET = guardRoute<{ id: string }>("download", async (context, request, { id }) =>
  download(await evidencePack(context, id, queryOf(request).publication)),
);
