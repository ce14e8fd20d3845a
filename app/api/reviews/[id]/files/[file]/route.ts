import { guardRoute } from "@/lib/auth/guard-route";
import { reviewFile } from "@/lib/papers/review-downloads";
import { download, queryOf } from "@/lib/server/respond";

export const GET = guardRoute<{ id: string; file: string }>(
  "download",
  async (context, request, { id, file }) =>
    download(await reviewFile(context, id, file, queryOf(request).publication)),
);
