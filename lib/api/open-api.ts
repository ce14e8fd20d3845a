import { z } from "zod";
import { SCOPE_DETAILS, SCOPES } from "../governance/people/token-scopes";
import { IDEMPOTENCY_KEY } from "../server/read-body";
import { ENDPOINTS } from "./all-endpoints";
import { BASE, type Endpoint } from "./endpoint";
import { Failure, Job } from "./shapes";

type Schema = z.core.JSONSchema.BaseSchema;
type Convert = (schema: z.ZodType, io: "input" | "output") => Schema;

const KEY = {
  name: "Idempotency-Key",
  in: "header",
  required: true,
  description:
    "New for each request. Sending a request again with its key gives the first answer, and changes nothing.",
  schema: { type: "string", pattern: IDEMPOTENCY_KEY.source },
};

const PREFER = {
  name: "Prefer",
  in: "header",
  description: "With respond-async, files of 1 MB or more are loaded by a job, and the answer is 202.",
  schema: { type: "string", examples: ["respond-async"] },
};

/** OpenAPI 3.1, made from the same schemas that check the requests and shape the answers. */
export function openApiDocument(): object {
  const schemas: Record<string, unknown> = {};
  const convert: Convert = (schema, io) => {
    const converted = z.toJSONSchema(z.object({ schema }), {
      io,
      override({ jsonSchema }) {
        // An answer can gain fields, so a client must not refuse those that it does not know.
        if (io === "output" && jsonSchema.additionalProperties === false)
          delete jsonSchema.additionalProperties;
        if (io === "output") delete jsonSchema.default;
        if (jsonSchema.format) delete jsonSchema.pattern;
      },
    });
    const { properties, $defs } = JSON.parse(
      JSON.stringify(converted).replaceAll("#/$defs/", "#/components/schemas/"),
    ) as Schema;
    Object.assign(schemas, $defs);
    return properties?.schema as Schema;
  };

  const paths: Record<string, object> = {};
  for (const endpoint of ENDPOINTS)
    paths[endpoint.path] = {
      ...paths[endpoint.path],
      [endpoint.method.toLowerCase()]: operation(endpoint, convert),
    };
  const scopes = SCOPES.map((scope) => `- ${scope}: ${SCOPE_DETAILS[scope].allows}`).join("\n");
  return {
    openapi: "3.1.0",
    info: {
      title: "Groundwork",
      version: "1",
      description:
        "Load data, open reviews and read results. No token can vote, approve or release. Answers can gain fields, and lists of values can gain values; nothing is renamed or removed.",
    },
    servers: [{ url: BASE }],
    paths,
    components: {
      schemas,
      securitySchemes: {
        token: {
          type: "http",
          scheme: "bearer",
          description: `Made on the page /tokens. Its scopes:\n\n${scopes}`,
        },
      },
    },
  };
}

function operation(endpoint: Endpoint, convert: Convert): object {
  const { id, path, scope, summary, description, parameters, body, command, long, response, subscribers } =
    endpoint;
  const json = (schema: z.ZodType): object => ({ "application/json": { schema: convert(schema, "output") } });
  const { properties = {}, required = [] } = parameters ? convert(parameters, "input") : {};
  return {
    operationId: id,
    summary,
    description:
      [description, subscribers && "It is open to subscribers, for their own indices."]
        .filter(Boolean)
        .join(" ") || undefined,
    security: [{ token: [scope] }],
    parameters: [
      ...Object.entries(properties).map(([name, schema]) => ({
        name,
        in: path.includes(`{${name}}`) ? "path" : "query",
        required: required.includes(name),
        schema,
      })),
      ...(command ? [KEY] : []),
      ...(long ? [PREFER] : []),
    ],
    requestBody: body && { required: true, content: bodyContent(convert(body.schema, "input"), body.files) },
    responses: {
      200: { description: "Done.", content: response === "file" ? { "*/*": {} } : json(response) },
      ...(long && { 202: { description: "Queued. Follow the job at the Location.", content: json(Job) } }),
      default: {
        description:
          "401: no working token. 403: not in its scopes, or not open to its owner. 404: not found. 409: the state does not allow it. 413: too large. 422: invalid. 429: a subscriber has asked too often, and Retry-After says how many seconds to wait.",
        content: json(Failure),
      },
    },
  };
}

function bodyContent(input: Schema, files: readonly string[] | undefined): object {
  if (!files) return { "application/json": { schema: input } };
  const file = { type: "string", format: "binary" };
  const properties = { input, ...Object.fromEntries(files.map((name) => [name, file])) };
  return {
    "multipart/form-data": {
      schema: {
        type: "object",
        properties,
        required: input.required ? ["input"] : [],
        additionalProperties: file,
      },
      encoding: { input: { contentType: "application/json" } },
    },
  };
}
