import type { IncomingMessage, ServerResponse } from "node:http";
import { asRefusal } from "../governance/refusal";
import { spendAllowance } from "./allowance";
import { CLIENT_HEADER } from "./client-address";
import { runtime } from "./runtime";

/**
 * Counts a request for a public or a subscriber's page against its client's address, and says whether it has been
 * refused. This is done ahead of the app, because a page cannot answer 429. Call it after `secure`.
 */
export function turnsAway({ url = "", headers }: IncomingMessage, response: ServerResponse): boolean {
  const path = URL.parse(url, "http://localhost")?.pathname ?? "";
  const [, area] = /^\/(public|subscriptions)\b/.exec(decodeURIComponent(path)) ?? [];
  if (!area) return false;
  try {
    spendAllowance(runtime().workspace, `${area} ${String(headers[CLIENT_HEADER])}`);
    return false;
  } catch (error) {
    const refusal = asRefusal(error);
    if (!refusal) throw error;
    response
      .writeHead(429, {
        "Retry-After": refusal.extra.retryAfter,
        "Content-Type": "text/plain; charset=utf-8",
        "Cache-Control": "no-store",
      })
      .end(refusal.message);
    return true;
  }
}
