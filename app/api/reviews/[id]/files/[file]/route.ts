import { guardRoute } from "@/lib/auth/guard-route";
import { reviewFile } from "@/lib/queries/review-downloads";
import { download } from "@/lib/server/respond";

export const GET = guardRoute<{ id: string; file: string }>(
  "download",
  async ({ workspace }, _request, { id, file }) => download(await reviewFile(workspace, id, file)),
);
