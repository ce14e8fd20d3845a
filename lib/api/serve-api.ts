import { guardToken } from "../auth/guard-token";
import { asRefusal, Refusal } from "../governance/refusal";
import { respond, type ErrorBody } from "../server/respond";
import type { Runtime } from "../server/runtime";
import { ENDPOINTS } from "./all-endpoints";
import { BASE } from "./endpoint";
import { openApiDocument } from "./open-api";

/** Answers any request below /api/v1. */
export async function serveApi(
  { workspace, queue }: Pick<Runtime, "workspace" | "queue">,
  request: Request,
): Promise<Response> {
  const response = await respond(request, async () => {
    const path = new URL(request.url).pathname.slice(BASE.length);
    if (path === "/openapi.json" && request.method === "GET") return openApiDocument();
    const found = ENDPOINTS.flatMap((endpoint) => {
      const match = new RegExp(`^${endpoint.path.replace(/\{(\w+)\}/g, "(?<$1>[^/]+)")}$`).exec(path);
      return match ? [{ endpoint, named: match.groups ?? {} }] : [];
    });
    const { endpoint, named = {} } = found.find((other) => other.endpoint.method === request.method) ?? {};
    if (!endpoint)
      throw new Refusal(
        "not-found",
        found[0]
          ? `This address takes ${found.map((other) => other.endpoint.method).join(" or ")}, not ${request.method}.`
          : `There is no such address. They are listed in ${BASE}/openapi.json.`,
      );
    const context = await guardToken(workspace, request, endpoint.scope);
    return endpoint.answer({ ...context, queue }, request, decoded(named)).catch(namingFields);
  });
  if (response.status === 401) response.headers.set("WWW-Authenticate", "Bearer");
  return response;
}

function namingFields(error: unknown): Response {
  const fields = asRefusal(error)?.extra.fields?.();
  if (!fields) throw error;
  const message = fields.map((field) => field.message).join(" ");
  const body: ErrorBody = { kind: "invalid", message, fields, problems: [] };
  return Response.json(body, { status: 422, headers: { "Cache-Control": "private, no-store" } });
}

function decoded(named: Record<string, string>): Record<string, string> {
  try {
    return Object.fromEntries(Object.entries(named).map(([name, text]) => [name, decodeURIComponent(text)]));
  } catch {
    throw new Refusal("invalid", "The address has a broken percent-encoding.");
  }
}
