import { guardRoute } from "@/lib/auth/guard-route";
import { noticeFile } from "@/lib/papers/notice-file";
import { download } from "@/lib/server/respond";

export const GET = guardRoute<{ id: string }>("read", async (context, _request, { id }) =>
  download(await noticeFile(context, id)),
);
