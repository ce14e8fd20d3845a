import { guardRoute } from "@/lib/auth/guard-route";
import { closeCallsOf, tippingsOf } from "@/lib/queries/analysis/close-calls";
import { queryOf } from "@/lib/server/respond";

export const GET = guardRoute<{ id: string }>("read", (context, request, { id }) => {
  const { company } = queryOf(request);
  return company === undefined ? closeCallsOf(context, id) : tippingsOf(context, id, company);
});
