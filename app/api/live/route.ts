import { z } from "zod";
import { guardRoute } from "@/lib/auth/guard-route";
import { runSimulatedFeed } from "@/lib/demo/simulated-feed";
import { identifier, parseInput } from "@/lib/governance/fields";
import { liveView } from "@/lib/queries/live/live-view";
import { queryOf } from "@/lib/server/respond";

const Query = z.object({ index: identifier, wrongPrice: z.stringbool().default(false) });

export const GET = guardRoute("read", (context, request) =>
  liveView(context, parseInput(Query, queryOf(request)).index),
);

/** The demo's page posts instead, which first moves the simulated feed on. */
export const POST = guardRoute("read", async (context, request) => {
  const { index, wrongPrice } = parseInput(Query, queryOf(request));
  await runSimulatedFeed(context.workspace, index, wrongPrice);
  return liveView(context, index);
});
