import { guardRoute } from "@/lib/auth/guard-route";
import { attachedFile } from "@/lib/queries/reviews/remarks";
import { download } from "@/lib/server/respond";

export const GET = guardRoute<{ id: string }>("download", async (context, _request, { id }) =>
  download(await attachedFile(context, id)),
);
