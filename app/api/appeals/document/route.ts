import { guardRoute } from "@/lib/auth/guard-route";
import { appealDocument } from "@/lib/queries/appeals";
import { download, queryOf } from "@/lib/server/respond";

/** An administrator may handle a complaint, and so may have its documents. */
export const GET = guardRoute("read", async (context, request) =>
  download(await appealDocument(context.workspace, queryOf(request).id)),
);
