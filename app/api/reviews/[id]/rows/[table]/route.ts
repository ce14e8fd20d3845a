import { guardRoute } from "@/lib/auth/guard-route";
import { loadReview } from "@/lib/governance/reviews/load-review";
import { allRows } from "@/lib/queries/long-tables";
import { longJson, queryOf } from "@/lib/server/respond";

export const GET = guardRoute<{ id: string; table: string }>(
  "read",
  async ({ workspace }, request, { id, table }) =>
    longJson(allRows(await loadReview(workspace, id), table, queryOf(request))),
);
