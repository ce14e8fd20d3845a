import { guardRoute } from "@/lib/auth/guard-route";
import { template } from "@/lib/queries/imports/templates";
import { download, queryOf } from "@/lib/server/respond";

export const GET = guardRoute<{ input: string }>("read", async (_context, request, { input }) =>
  download(template(input, queryOf(request).with)),
);
