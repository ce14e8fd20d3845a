import { guardRoute } from "@/lib/auth/guard-route";
import { findCommand } from "@/lib/governance/all-commands";
import { requirePermission } from "@/lib/governance/command";
import { Refusal } from "@/lib/governance/refusal";
import { asLongRequest, queueCommand } from "@/lib/server/work/commands/queue-command";
import { idempotencyKey, readBody } from "@/lib/server/read-body";
import { accepted, prefersAsync } from "@/lib/server/respond";
import { runtime } from "@/lib/server/runtime";
import { isSubscriber } from "@/lib/governance/roles";

export const POST = guardRoute<{ name: string }>("account", async (context, request, { name }) => {
  const command = findCommand(name);
  if (!command) throw new Refusal("not-found", "There is no such command.");
  // The command checks this too, but an upload should be refused before it is read.
  requirePermission(context.actor, command.permission);
  const key = idempotencyKey(request);
  const limitMb = isSubscriber(context.actor) ? 1 : undefined;
  const [asked, input] = [{ ...context, signal: request.signal }, await readBody(request, limitMb)];
  const long = prefersAsync(request) && asLongRequest(name, input);
  if (!long) return command.run(asked, input, key);
  const job = await queueCommand(asked, runtime().queue, long, key);
  return accepted(job, `/api/jobs/${job.id}`);
});
