import { guardRoute } from "@/lib/auth/guard-route";
import { findCommand } from "@/lib/governance/all-commands";
import { requirePermission } from "@/lib/governance/command";
import { Refusal } from "@/lib/governance/refusal";
import { idempotencyKey, readBody } from "@/lib/server/read-body";

export const POST = guardRoute<{ name: string }>("read", async (context, request, { name }) => {
  const command = findCommand(name);
  if (!command) throw new Refusal("not-found", "There is no such command.");
  // The command checks this too, but an upload should be refused before it is read.
  requirePermission(context.actor, command.permission);
  const key = idempotencyKey(request);
  return command.run({ ...context, signal: request.signal }, await readBody(request), key);
});
