import { guardRoute } from "@/lib/auth/guard-route";
import { previewNotices } from "@/lib/queries/preview-notices";
import { readBody } from "@/lib/server/read-body";

/** It stores nothing. It is a POST because a statement is too long, and too early, to stand in an address. */
export const POST = guardRoute("read", async (context, request) =>
  previewNotices(context, await readBody(request, 1)),
);
