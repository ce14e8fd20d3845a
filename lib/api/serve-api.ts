import { guardToken } from "../auth/guard-token";
import { Refusal } from "../governance/refusal";
import type { Workspace } from "../governance/workspace";
import { respond } from "../server/respond";
import { BASE, ENDPOINTS } from "./all-endpoints";
import { openApiDocument } from "./open-api";

/** Answers any request below /api/v1. */
export async function serveApi(workspace: Workspace, request: Request): Promise<Response> {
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
    return endpoint.answer(await guardToken(workspace, request, endpoint.scope), request, decoded(named));
  });
  if (response.status === 401) response.headers.set("WWW-Authenticate", "Bearer");
  return response;
}

function decoded(named: Record<string, string>): Record<string, string> {
  try {
    return Object.fromEntries(Object.entries(named).map(([name, text]) => [name, decodeURIComponent(text)]));
  } catch {
    throw new Refusal("invalid", "The address has a broken percent-encoding.");
  }
}
