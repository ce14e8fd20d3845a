import "server-only";
import { z } from "zod";
import { requirePermission, type Context } from "../governance/command";
import { identifier, parseInput } from "../governance/fields";
import { Refusal } from "../governance/refusal";
import type { Permission } from "../governance/roles";
import { limitSubscriber } from "../server/allowance";
import { isImpatient, respond } from "../server/respond";
import { runtime } from "../server/runtime";
import { currentActor } from "./current-actor";

type Handler<Params> = (request: Request, route: { params: Promise<Params> }) => Promise<Response>;

/** Wraps every route that needs a signed-in person. The work returns a `Response`, or a value to send as JSON. */
export function guardRoute<Params extends Record<string, string>>(
  permission: Permission,
  work: (context: Context, request: Request, params: Params) => Promise<object>,
): Handler<Params> {
  return (request, route) =>
    respond(request, async () => {
      const actor = await currentActor();
      if (!actor)
        throw new Refusal(
          "signed-out",
          "Your session has ended. Sign in again in another tab, then retry here.",
        );
      const { workspace } = runtime();
      limitSubscriber({ workspace, actor });
      requirePermission(actor, permission);
      const params = parseInput(z.record(z.string(), identifier), (await route.params) ?? {}) as Params;
      const own = isImpatient(request) ? { ...workspace, impatient: true } : workspace;
      return work({ workspace: own, actor }, request, params);
    });
}
