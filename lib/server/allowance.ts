import { LRUCache } from "lru-cache";
import type { Context } from "../governance/command";
import { Refusal } from "../governance/refusal";
import { rememberedBy } from "../governance/remember";
import { isSubscriber } from "../governance/roles";
import type { Workspace } from "../governance/workspace";
import { counted } from "../wording/format";

const MINUTE_MS = 60_000;

/** Throws if the setting is wrong, so that this shows at start-up. */
export function requestsPerMinute(): number {
  const written = process.env.GROUNDWORK_REQUESTS_PER_MINUTE || "600";
  if (!/^[1-9]\d{0,8}$/.test(written))
    throw new Error("GROUNDWORK_REQUESTS_PER_MINUTE must be a whole number above zero, such as 600");
  return Number(written);
}

/** Each server counts for itself, in memory, so a refused request costs the database nothing. */
const minutes = rememberedBy(
  ({ db }: Workspace) => db,
  () => new LRUCache<string, { began: number; requests: number }>({ max: 100_000 }),
);

/** Counts a request, and refuses it if there have been too many in the minute since the caller's first. */
export function spendAllowance(workspace: Workspace, caller: string): void {
  const [now, limit] = [workspace.now().getTime(), requestsPerMinute()];
  const last = minutes(workspace).get(caller);
  const minute =
    last && now >= last.began && now < last.began + MINUTE_MS ? last : { began: now, requests: 0 };
  minutes(workspace).set(caller, minute);
  if (++minute.requests <= limit) return;
  const retryAfter = Math.ceil((minute.began + MINUTE_MS - now) / 1000);
  throw new Refusal(
    "too-many",
    `The limit is ${counted(limit, "request")} a minute. Try again in ${counted(retryAfter, "second")}.`,
    [],
    { retryAfter },
  );
}

/** All of a subscriber's tokens share one allowance. Staff have no limit. */
export function limitSubscriber({ workspace, actor }: Context): void {
  if (isSubscriber(actor)) spendAllowance(workspace, `account ${actor.id}`);
}
