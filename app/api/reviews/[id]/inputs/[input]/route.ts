import { guardRoute } from "@/lib/auth/guard-route";
import { uploadedFile } from "@/lib/papers/review-downloads";
import { download } from "@/lib/server/respond";

export const GET = guardRoute<{ id: string; input: string }>(
  "download",
  async (context, _request, { id, input }) => download(await uploadedFile(context, id, input)),
);
