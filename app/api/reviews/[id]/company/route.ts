import { guardRoute } from "@/lib/auth/guard-route";
import { loadReview } from "@/lib/governance/reviews/load-review";
import { companyView } from "@/lib/queries/company-view";

export const GET = guardRoute<{ id: string }>("read", async ({ workspace }, request, { id }) =>
  companyView(await loadReview(workspace, id), new URL(request.url).searchParams.get("company") ?? ""),
);
