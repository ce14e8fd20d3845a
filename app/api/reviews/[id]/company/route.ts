import { guardRoute } from "@/lib/auth/guard-route";
import { readReview } from "@/lib/governance/reviews/embargo";
import { companyView } from "@/lib/queries/revision/company-view";

export const GET = guardRoute<{ id: string }>("read", async (context, request, { id }) =>
  companyView(
    await readReview(context, id, "Opened a company"),
    new URL(request.url).searchParams.get("company") ?? "",
  ),
);
