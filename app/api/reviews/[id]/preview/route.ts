import { guardRoute } from "@/lib/auth/guard-route";
import { parseInput } from "@/lib/governance/fields";
import { previewDecision, Proposal } from "@/lib/queries/preview-decision";
import { queryOf } from "@/lib/server/respond";

export const GET = guardRoute<{ id: string }>("prepare", (context, request, { id }) =>
  previewDecision(context, id, parseInput(Proposal, queryOf(request))),
);
