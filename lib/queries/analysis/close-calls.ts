import { setImmediate } from "node:timers/promises";
import { LRUCache } from "lru-cache";
import { callOn, closeCalls, FURTHEST, type CloseCalls, type CompanyCall } from "../../analysis/close-calls";
import type { Search } from "../../analysis/tipping-point";
import type { ReviewResult } from "../../engine/review-result";
import { screenReview, type Screened } from "../../engine/screen-review";
import type { Context } from "../../governance/command";
import { readReview } from "../../governance/reviews/embargo";
import { findCompany } from "../../governance/reviews/find-company";
import type { Review } from "../../governance/reviews/load-review";
import type { Workspace } from "../../governance/workspace";
import type { Rulebook } from "../../rulebook/rulebook";
import { inputOf } from "./review-input";

const screenings = new LRUCache<string, Promise<Screened>>({ max: 4, ttl: 600_000, ttlAutopurge: true });
const lists = new LRUCache<string, Promise<CloseCalls>>({ max: 100 });

/** Whether a price can change who is in the index. */
export function hasBoundaries({ selection }: Rulebook): boolean {
  return selection.method !== "nominated" && selection.method !== "every-eligible";
}

export function isSlowToSearch({ companies }: ReviewResult): boolean {
  return companies.length > 5000;
}

/** Decisions that move no result leave these as they were. */
function remembered<Value>(
  cache: LRUCache<string, Promise<Value>>,
  { manifest }: Review,
  work: () => Promise<Value>,
): Promise<Value> {
  const key = [manifest.rulebook, manifest.result].join();
  const known = cache.get(key) ?? work();
  cache.set(key, known);
  known.catch(() => cache.delete(key));
  return known;
}

function screened(workspace: Workspace, review: Review): Promise<Screened> {
  return remembered(screenings, review, async () => screenReview(await inputOf(workspace, review)));
}

/** Other requests are served between the steps. */
async function finish<Found>(search: Search<Found>): Promise<Found> {
  for (let step = search.next(); ; step = search.next()) {
    if (step.done) return step.value;
    await setImmediate();
  }
}

export async function closeCallsOf(context: Context, reviewId: string): Promise<CloseCalls> {
  const review = await readReview(context, reviewId, "Read the close calls");
  return remembered(lists, review, async () =>
    finish(closeCalls(await screened(context.workspace, review), review.result)),
  );
}

/** The fall and the rise that would change one company's place, where there is one. */
export async function tippingsOf(
  context: Context,
  reviewId: string,
  company: string,
): Promise<CompanyCall[]> {
  const review = await readReview(context, reviewId, "Read the close calls");
  const outcome = findCompany(review.result, company);
  const canRise = !outcome.isMember || (outcome.segment !== null && outcome.segment !== "large");
  const calls: CompanyCall[] = [];
  for (const limit of [...(outcome.isMember ? [FURTHEST.fall] : []), ...(canRise ? [FURTHEST.rise] : [])]) {
    const call = await finish(callOn(await screened(context.workspace, review), outcome, limit));
    if (call) calls.push(call);
  }
  return calls;
}
