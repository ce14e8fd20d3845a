import type { z } from "zod";
import type { Command, Context } from "../governance/command";
import { parseInput } from "../governance/fields";
import { idempotencyKey, readBody } from "../server/read-body";

/** Checks a request against its public shape. */
export async function readCommand(
  request: Request,
  schema: z.ZodType<object>,
): Promise<{ input: object; key: string }> {
  const key = idempotencyKey(request);
  const { files, ...input } = Object(await readBody(request)) as Record<string, unknown>;
  return { input: { ...parseInput(schema, input), files }, key };
}

/** Runs the same command as the pages do. */
export async function runCommand<Response>(
  command: Command<unknown, Response>,
  context: Context,
  request: Request,
  schema: z.ZodType<object>,
): Promise<Response> {
  const { input, key } = await readCommand(request, schema);
  return command.run(context, input, key);
}
