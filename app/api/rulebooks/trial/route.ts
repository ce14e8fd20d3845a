import { guardRoute } from "@/lib/auth/guard-route";
import { parseInput } from "@/lib/governance/fields";
import { TrialRequest, tryRules } from "@/lib/queries/builder/try-rules";
import { readBody } from "@/lib/server/read-body";

export const POST = guardRoute("read", async (context, request) =>
  tryRules({ ...context, signal: request.signal }, parseInput(TrialRequest, await readBody(request))),
);
