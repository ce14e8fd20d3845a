import type { z } from "zod";
import type { Context } from "../governance/command";
import { parseInput } from "../governance/fields";
import type { Scope } from "../governance/people/token-scopes";
import { queryOf } from "../server/respond";
import type { Runtime } from "../server/runtime";

export const BASE = "/api/v1";

export type ApiContext = Context & Pick<Runtime, "queue">;

/** One operation of the public API. The router and the OpenAPI document are both made from these. */
export interface Endpoint {
  id: string;
  method: "GET" | "POST" | "DELETE";
  /** Below /api/v1, with its parameters in braces. */
  path: string;
  scope: Scope;
  summary: string;
  description?: string;
  /** Those of the path, and then those of the query. */
  parameters?: z.ZodObject;
  /** JSON or, with `files`, the JSON in a form's `input` field beside file fields of these names. */
  body?: { schema: z.ZodType; files?: readonly string[] };
  /** It runs a command, and so takes an Idempotency-Key. */
  command?: boolean;
  /** It may answer 202 with a job, if the request prefers that. */
  long?: boolean;
  response: z.ZodType | "file";
  answer: (context: ApiContext, request: Request, path: Record<string, string>) => Promise<object>;
}

type Definition<Parameters extends z.ZodObject, Output extends z.ZodType | "file"> = Omit<
  Endpoint,
  "parameters" | "response" | "answer"
> & {
  parameters?: Parameters;
  response: Output;
  handle: (
    context: ApiContext,
    parameters: z.output<Parameters>,
    request: Request,
  ) => Promise<(Output extends z.ZodType ? z.input<Output> : never) | Response>;
};

/** What `handle` returns goes through the response's schema, so that no internal field can become public. */
export function endpoint<Parameters extends z.ZodObject, Output extends z.ZodType<object> | "file">({
  handle,
  ...definition
}: Definition<Parameters, Output>): Endpoint {
  const { parameters } = definition;
  const response: z.ZodType<object> | "file" = definition.response;
  return {
    ...definition,
    async answer(context, request, path) {
      const given = parameters ? parseInput(parameters.strict(), { ...queryOf(request), ...path }) : {};
      const value = await handle(context, given as z.output<Parameters>, request);
      return response === "file" || value instanceof Response ? (value as Response) : response.parse(value);
    },
  };
}
