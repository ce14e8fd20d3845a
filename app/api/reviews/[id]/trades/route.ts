import { guardRoute } from "@/lib/auth/guard-route";
import { readReview } from "@/lib/governance/reviews/embargo";
import { trackedMillions, tradesOf } from "@/lib/queries/analysis/trades";
import { longJson, queryOf } from "@/lib/server/respond";

export const GET = guardRoute<{ id: string }>("read", async (context, request, { id }) => {
  const review = await readReview(context, id, "Opened the trades page");
  return longJson(
    (await tradesOf(context.workspace, review, trackedMillions(queryOf(request).amount))).trades,
  );
});
