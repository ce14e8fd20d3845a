import { guardRoute } from "@/lib/auth/guard-route";
import { methodologyFile } from "@/lib/papers/methodology";
import { download, queryOf } from "@/lib/server/respond";

export const GET = guardRoute<{ id: string }>("read", async (context, request, { id }) =>
  download(await methodologyFile(context, id, "draft" in queryOf(request))),
);
