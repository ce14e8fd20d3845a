import { guardRoute } from "@/lib/auth/guard-route";
import { requireMembership } from "@/lib/queries/indices/membership";
import { constituentRow } from "@/lib/queries/revision/sub-index-view";
import { queryOf } from "@/lib/server/respond";

export const GET = guardRoute<{ id: string }>("read", async ({ workspace }, request, { id }) =>
  (await requireMembership(workspace, id, queryOf(request).date)).lines.map(constituentRow),
);
