import { guardRoute } from "@/lib/auth/guard-route";
import { readReview } from "@/lib/governance/reviews/embargo";
import { expectDecision } from "@/lib/governance/reviews/expect-decision";
import { companyView } from "@/lib/queries/revision/company-view";
import { queryOf } from "@/lib/server/respond";

export const GET = guardRoute<{ id: string }>("read", async (context, request, { id }) => {
  const review = await readReview(context, id, "Opened a company");
  // Nobody waits for this, and a fault in it would come again with the decision itself.
  expectDecision(context, review).catch(() => undefined);
  return companyView(context.workspace, review, queryOf(request).company ?? "");
});
