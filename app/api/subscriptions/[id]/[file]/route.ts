import { guardRoute } from "@/lib/auth/guard-route";
import { subscriberFile } from "@/lib/papers/outside-files";
import { download, queryOf } from "@/lib/server/respond";

export const GET = guardRoute<{ id: string; file: string }>(
  "subscribe",
  async (context, request, { id, file }) =>
    download(await subscriberFile(context, id, file, queryOf(request))),
);
