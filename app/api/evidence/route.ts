import { guardRoute } from "@/lib/auth/guard-route";
import { evidenceOf } from "@/lib/papers/evidence-downloads";
import { download, queryOf } from "@/lib/server/respond";

export const GET = guardRoute("download", async (context, request) =>
  download(await evidenceOf(context, queryOf(request))),
);
