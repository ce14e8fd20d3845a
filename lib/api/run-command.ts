import type { z } from "zod";
import type { Command, Context } from "../governance/command";
import { parseInput } from "../governance/fields";
import { idempotencyKey, readBody } from "../server/read-body";

/** Checks a request against its public shape, and runs the same command as the pages do. */
export async function runCommand<Response>(
  command: Command<unknown, Response>,
  context: Context,
  request: Request,
  schema: z.ZodType<object>,
): Promise<Response> {
  const key = idempotencyKey(request);
  const { files, ...input } = Object(await readBody(request)) as Record<string, unknown>;
  return command.run(context, { ...parseInput(schema, input), files }, key);
}
