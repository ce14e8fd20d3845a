import { guardRoute } from "@/lib/auth/guard-route";
import { previewPublication } from "@/lib/queries/levels/preview-publication";
import { queryOf } from "@/lib/server/respond";

export const GET = guardRoute("release", (context, request) => previewPublication(context, queryOf(request)));
