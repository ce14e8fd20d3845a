import { guardRoute } from "@/lib/auth/guard-route";
import { levelFile } from "@/lib/queries/levels/level-files";
import { download, queryOf } from "@/lib/server/respond";

export const GET = guardRoute<{ id: string; file: string }>(
  "download",
  async (context, request, { id, file }) => download(await levelFile(context, id, file, queryOf(request))),
);
