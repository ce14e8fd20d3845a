import type { z } from "zod";
import { COMMANDS, type ResponseOf } from "../governance/all-commands";
import { asLongRequest, queueCommand } from "../server/work/commands/queue-command";
import type { LongCommand } from "../server/work/commands/run-command-job";
import { accepted, prefersAsync } from "../server/respond";
import { BASE, type ApiContext } from "./endpoint";
import { publicJob } from "./public-job";
import { readCommand } from "./run-command";

/** Runs a command that loads files, or queues it if they are large and the request would rather not wait. */
export async function runLoad<Name extends LongCommand, Answer>(
  name: Name,
  context: ApiContext,
  request: Request,
  schema: z.ZodType<object>,
  answer: (done: ResponseOf<Name>) => Answer,
): Promise<Answer | Response> {
  const { input, key } = await readCommand(request, schema);
  const long = prefersAsync(request) && asLongRequest(name, input);
  if (!long) return answer((await COMMANDS[name].run(context, input, key)) as ResponseOf<Name>);
  const job = await queueCommand(context, context.queue, long, key);
  return accepted(publicJob(job), `${BASE}/jobs/${job.id}`);
}
