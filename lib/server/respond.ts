import path from "node:path";
import { OUTAGE_MESSAGES, outageOf } from "../db/outage";
import type { BuiltFile } from "../exports/review-files";
import { Unfinished } from "../governance/derive";
import { asRefusal, Refusal, type RefusalKind } from "../governance/refusal";
import { rememberedBy } from "../governance/remember";
import type { Problem } from "../intake/problem";
import { log } from "../diagnostics/log";
import type { FaultyField } from "../governance/faulty-fields";

/** The body of every answer that is not a success. */
export interface ErrorBody {
  kind: RefusalKind | "fault";
  message: string;
  problems: readonly Problem[];
  /** Only in the public API. */
  fields?: FaultyField[];
}

const STATUS: Readonly<Record<RefusalKind, number>> = {
  "signed-out": 401,
  forbidden: 403,
  "not-found": 404,
  conflict: 409,
  doubtful: 409,
  "too-large": 413,
  invalid: 422,
  "too-many": 429,
};

const PRIVATE = { "Cache-Control": "private, no-store" };

export async function respond(request: Request, work: () => Promise<object>): Promise<Response> {
  try {
    if (request.method !== "GET") requireOwnOrigin(request);
    const answer = await work();
    return answer instanceof Response ? answer : Response.json(answer, { headers: PRIVATE });
  } catch (error) {
    if (error instanceof Unfinished && error.pending.progress && isImpatient(request))
      return accepted(error.pending.progress);
    const { status, body } = describeFailure(error);
    const { retryAfter } = asRefusal(error)?.extra ?? {};
    const headers = { ...PRIVATE, ...(retryAfter && { "Retry-After": String(retryAfter) }) };
    return Response.json(body, { status, headers });
  }
}

export function prefersAsync({ headers }: Request): boolean {
  return /\brespond-async\b/i.test(headers.get("prefer") ?? "");
}

/** Says that the work goes on. It is followed at `location`, or else by asking again. */
export function accepted(body: object, location?: string): Response {
  return Response.json(body, {
    status: 202,
    headers: { ...PRIVATE, "Preference-Applied": "respond-async", ...(location && { Location: location }) },
  });
}

/** Such a request is answered with a job's progress until its result is there, and is simply sent again. */
export function isImpatient(request: Request): boolean {
  return request.method === "GET" && prefersAsync(request);
}

/** A fault is logged, and its message is kept from the user. */
export function describeFailure(error: unknown): { status: number; body: ErrorBody } {
  const refusal = asRefusal(error);
  if (refusal) {
    const { kind, message, problems } = refusal;
    return { status: STATUS[kind], body: { kind, message, problems } };
  }
  if (error instanceof Unfinished)
    return { status: 503, body: { kind: "fault", message: error.message, problems: [] } };
  const outage = outageOf(error) ?? undefined;
  log.fault("fault", error, { outage });
  const message = outage
    ? OUTAGE_MESSAGES[outage]
    : "The server could not finish this. It is safe to try again.";
  return { status: outage ? 503 : 500, body: { kind: "fault", message, problems: [] } };
}

export function queryOf({ url }: Request): Record<string, string> {
  return Object.fromEntries(new URL(url).searchParams);
}

const textOf = rememberedBy((value: object) => value, JSON.stringify);

/** For a long list that never changes, and so is written out only once. */
export function longJson(value: object): Response {
  return new Response(textOf(value), { headers: { ...PRIVATE, "Content-Type": "application/json" } });
}

const TYPES = new Map([
  [".xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"],
  [".csv", "text/csv; charset=utf-8"],
  [".zip", "application/zip"],
  [".pdf", "application/pdf"],
]);

/** The name may be a user's, so it reaches the header only as harmless ASCII and in percent-encoding. */
export function download({ name, bytes }: BuiltFile): Response {
  const encoded = encodeURIComponent(name).replace(
    /['()*]/g,
    (mark) => `%${mark.charCodeAt(0).toString(16)}`,
  );
  return new Response(new Uint8Array(bytes), {
    headers: {
      ...PRIVATE,
      "Content-Type": TYPES.get(path.extname(name)) ?? "application/octet-stream",
      "Content-Disposition": `attachment; filename="${name.replace(/[^\w.-]/g, "_")}"; filename*=UTF-8''${encoded}`,
    },
  });
}

/** Browsers name the page that a write comes from. Another site's page must not act with the user's cookie. */
function requireOwnOrigin({ headers }: Request): void {
  const origin = headers.get("origin");
  if (origin === null && !["cross-site", "same-site"].includes(headers.get("sec-fetch-site") ?? "")) return;
  const own = [headers.get("host"), URL.parse(process.env.NEXTAUTH_URL ?? "")?.host];
  if (!own.includes(URL.parse(origin ?? "")?.host ?? ""))
    throw new Refusal("forbidden", "This request came from another site.");
}
