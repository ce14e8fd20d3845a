import { createHmac } from "node:crypto";
import { lookup } from "node:dns";
import http from "node:http";
import https from "node:https";
import type { BlockList, LookupFunction } from "node:net";
import { mayReach, NOT_PUBLIC_MESSAGE, whyNotTarget } from "../governance/messages/webhook-target";
import { moment } from "../wording/format";
import { networkFailure, type Attempt } from "./attempt";

const ANSWER_WITHIN_MS = 15_000;
const LONGEST_WAIT_SECONDS = 86_400;

/** One signed request in the Standard Webhooks form. No redirect is followed, and the answer's body is not read. */
export function postWebhook(
  { url, secret }: { url: string; secret: string },
  { id, body }: { id: string; body: string },
  networks: BlockList,
): Promise<Attempt> {
  const obstacle = whyNotTarget(url, networks);
  if (obstacle) return Promise.resolve({ result: "retry", outcome: obstacle });
  const timestamp = Math.floor(Date.now() / 1000);
  const signature = createHmac("sha256", Buffer.from(secret.replace("whsec_", ""), "base64"))
    .update(`${id}.${timestamp}.${body}`)
    .digest("base64");

  return new Promise((resolve) => {
    const request = (url.startsWith("https:") ? https : http).request(url, {
      method: "POST",
      agent: false,
      lookup: guardedLookup(networks),
      signal: AbortSignal.timeout(ANSWER_WITHIN_MS),
      headers: {
        "content-type": "application/json",
        "user-agent": "Groundwork",
        "webhook-id": id,
        "webhook-timestamp": timestamp,
        "webhook-signature": `v1,${signature}`,
      },
    });
    request.on("response", (response) => {
      resolve(judge(response));
      response.destroy();
    });
    request.on("error", (error) =>
      resolve(
        error.message === NOT_PUBLIC_MESSAGE
          ? { result: "retry", outcome: error.message }
          : networkFailure(error, "Check the scheme and the port of the URL."),
      ),
    );
    // A request that the receiver upgrades to another protocol ends with neither of those.
    request.on("close", () => resolve({ result: "retry", outcome: "The receiver gave no answer." }));
    request.end(body);
  });
}

function judge({ statusCode: status = 0, headers }: http.IncomingMessage): Attempt {
  const outcome = `The receiver answered ${status}.`;
  if (status >= 200 && status < 300) return { result: "delivered", outcome };
  if (status === 410)
    return { result: "failed", outcome: `${outcome} The webhook is now disabled.`, gone: true };
  const waitSeconds = askedWait(headers["retry-after"] ?? "");
  if (waitSeconds > 0)
    return {
      result: "retry",
      outcome: `${outcome} It asked for a wait, which ends on ${moment(new Date(Date.now() + waitSeconds * 1000).toISOString())}.`,
      waitSeconds,
    };
  return {
    result: "retry",
    outcome: status >= 300 && status < 400 ? `${outcome} Redirects are not followed.` : outcome,
  };
}

/** Retry-After gives a number of seconds, or a date. */
function askedWait(written: string): number {
  // The oldest form of an HTTP date names no zone, and is in GMT like the others.
  const until = Date.parse(written.endsWith("GMT") ? written : `${written} GMT`);
  const seconds = /^\d+$/.test(written) ? Number(written) : Math.ceil((until - Date.now()) / 1000);
  return seconds > 0 ? Math.min(seconds, LONGEST_WAIT_SECONDS) : 0;
}

/** The addresses that are checked are the ones that are connected to, so a name cannot change between the two. */
function guardedLookup(networks: BlockList): LookupFunction {
  return (hostname, options, done) =>
    lookup(hostname, { ...options, all: true }, (error, found) => {
      if (error) return done(error, []);
      const reachable = found.filter(({ address }) => mayReach(address, networks));
      const [first] = reachable;
      if (!first) return done(new Error(NOT_PUBLIC_MESSAGE), []);
      return options.all ? done(null, reachable) : done(null, first.address, first.family);
    });
}
