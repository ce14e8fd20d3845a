import { z } from "zod";
import { guardRoute } from "@/lib/auth/guard-route";
import { identifier, parseInput } from "@/lib/governance/fields";
import { loadVisible } from "@/lib/governance/reviews/embargo";
import { precedents } from "@/lib/queries/record/decision-log";
import { queryOf } from "@/lib/server/respond";

const About = z.object({ company: identifier.optional(), clause: identifier.optional() });

export const GET = guardRoute<{ id: string }>("read", async (context, request, { id }) =>
  precedents(context, (await loadVisible(context, id)).committee.series, parseInput(About, queryOf(request))),
);
