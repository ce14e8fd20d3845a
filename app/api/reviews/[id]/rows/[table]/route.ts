import { guardRoute } from "@/lib/auth/guard-route";
import { readReview } from "@/lib/governance/reviews/embargo";
import { allRows } from "@/lib/queries/revision/long-tables";
import { longJson, queryOf } from "@/lib/server/respond";

export const GET = guardRoute<{ id: string; table: string }>(
  "read",
  async (context, request, { id, table }) =>
    longJson(allRows(await readReview(context, id, "Read a whole table"), table, queryOf(request))),
);
