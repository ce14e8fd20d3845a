import { z } from "zod";
import type { Context } from "../governance/command";
import { parseInput } from "../governance/fields";
import type { Scope } from "../governance/people/token-scopes";
import { queryOf } from "../server/respond";
import type { Runtime } from "../server/runtime";
import { requireEntitled } from "../governance/audience/audience";
import { Refusal } from "../governance/refusal";
import { isSubscriber } from "../governance/roles";
import { pageAmong, SizedPage } from "../queries/paging";
import { paging } from "./shapes";

export const BASE = "/api/v1";

export type ApiContext = Context & Pick<Runtime, "queue">;

/** One operation of the public API. The router and the OpenAPI document are both made from these. */
export interface Endpoint {
  id: string;
  method: "GET" | "POST" | "DELETE";
  /** Below /api/v1, with its parameters in braces. */
  path: string;
  scope: Scope;
  /**
   * Without this, a subscriber is refused. With `own-index`, the `indexId` of the path must be one of theirs. With
   * `filtered`, `handle` itself leaves out what is not theirs.
   */
  subscribers?: "own-index" | "filtered";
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
  /** The field of the answer that is a list. It is whole unless the request gives `page` or `pageSize`. */
  list?: keyof z.output<Output> & string;
  handle: (
    context: ApiContext,
    parameters: z.output<Parameters>,
    request: Request,
  ) => Promise<(Output extends z.ZodType ? z.input<Output> : never) | Response>;
};

/** What `handle` returns goes through the response's schema, so that no internal field can become public. */
export function endpoint<Parameters extends z.ZodObject, Output extends z.ZodType<object> | "file">({
  handle,
  list,
  ...definition
}: Definition<Parameters, Output>): Endpoint {
  const own: z.ZodObject = definition.parameters ?? z.object({});
  const parameters = list ? own.extend(paging) : own;
  const plain: z.ZodType<object> | "file" = definition.response;
  const response = list && plain instanceof z.ZodObject ? plain.extend(PAGED) : plain;
  const strict = parameters.strict();
  return {
    ...definition,
    parameters,
    response,
    async answer(context, request, path) {
      if (isSubscriber(context.actor) && !definition.subscribers)
        throw new Refusal(
          "forbidden",
          `This address is not open to subscribers. Those that are say so in ${BASE}/openapi.json.`,
        );
      if (definition.subscribers === "own-index") await requireEntitled(context, path.indexId ?? "");
      // An address that has never had terms passes over any that it is sent.
      const terms = Object.entries(queryOf(request)).filter(
        ([name]) => definition.parameters ?? (list && name in paging),
      );
      const given = parseInput(strict, { ...Object.fromEntries(terms), ...path });
      const value = await handle(context, given as z.output<Parameters>, request);
      if (response === "file" || value instanceof Response) return value as Response;
      return response.parse(list ? onePage(value as Record<string, unknown>, list, given) : value) as object;
    },
  };
}

const PAGED = {
  page: z
    .int()
    .optional()
    .describe("Only if the request gives page or pageSize. Otherwise the list is whole."),
  pages: z.int().optional(),
};

function onePage(
  whole: Record<string, unknown>,
  list: string,
  { page, pageSize }: { page?: number; pageSize?: number },
): object {
  if (page === undefined && pageSize === undefined) return whole;
  const rows = whole[list] as unknown[];
  const { paged, skip, take } = pageAmong(rows.length, new SizedPage(page, pageSize));
  return { ...whole, ...paged, [list]: rows.slice(skip, skip + take) };
}
