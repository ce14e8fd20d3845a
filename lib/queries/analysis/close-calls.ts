import { setImmediate } from "node:timers/promises";
import { LRUCache } from "lru-cache";
import { callOn, closeCalls, FURTHEST, type CloseCalls, type CompanyCall } from "../../analysis/close-calls";
import type { Search } from "../../analysis/tipping-point";
import type { Derivable } from "../../compute/derivations";
import type { TaskTools } from "../../compute/task";
import type { ReviewResult } from "../../engine/review-result";
import { concludeReview } from "../../engine/run-review";
import { screenReview, type Screened } from "../../engine/screen-review";
import type { Context } from "../../governance/command";
import { derive } from "../../governance/derive";
import { readReview } from "../../governance/reviews/embargo";
import { findCompany } from "../../governance/reviews/find-company";
import type { Review } from "../../governance/reviews/load-review";
import { loadSnapshot } from "../../governance/reviews/load-snapshot";
import { departuresIn, type Manifest } from "../../governance/reviews/manifest";
import { isLargeReview } from "../../governance/reviews/run-engine";
import { loadResult } from "../../governance/reviews/stored-result";
import type { Rulebook } from "../../rulebook/rulebook";
import { engineData } from "../../snapshot/snapshot";
import { upgradeSince } from "../../versions/upgrade-since";
import { counted } from "../../wording/format";

/** Whether a price can change who is in the index. */
export function hasBoundaries({ selection }: Rulebook): boolean {
  return selection.method !== "nominated" && selection.method !== "every-eligible";
}

export function isSlowToSearch({ companies }: ReviewResult): boolean {
  return companies.length > 5000;
}

export async function closeCallsOf(context: Context, reviewId: string): Promise<CloseCalls> {
  const review = await readReview(context, reviewId, "Read the close calls");
  return derive(context.workspace, findCloseCalls, searchedIn(review));
}

/** The fall and the rise that would change one company's place, where there is one. */
export async function tippingsOf(
  context: Context,
  reviewId: string,
  company: string,
): Promise<CompanyCall[]> {
  const review = await readReview(context, reviewId, "Read the close calls");
  // An unknown company is refused before there is a job.
  findCompany(review.result, company);
  return derive(context.workspace, findTippings, { ...searchedIn(review), company });
}

/** Of a revision, only what moves its result, so that to accept a change is not to search again. */
interface Searched extends Pick<Manifest, "rulebook" | "month" | "inputs" | "result" | "engine"> {
  departures: ReturnType<typeof departuresIn>;
}

function searchedIn({ manifest: { rulebook, month, inputs, result, engine, decisions } }: Review): Searched {
  return { rulebook, month, inputs, result, engine, departures: departuresIn(decisions) };
}

export const findCloseCalls: Derivable<Searched, CloseCalls> = {
  name: "find-close-calls",
  lane: "analysis",
  // It is dozens of searches, so it is long well before a review is.
  isLong: (searched) => (searched.inputs.securities?.rows ?? 0) > 750 || isLargeReview(searched),
  async run(searched, tools) {
    const search = closeCalls(await screened(searched, tools), await startingResult(searched, tools));
    return finish(search, tools);
  },
};

export const findTippings: Derivable<Searched & { company: string }, CompanyCall[]> = {
  name: "find-tippings",
  lane: "analysis",
  isLong: isLargeReview,
  async run({ company, ...searched }, tools) {
    const outcome = findCompany(await startingResult(searched, tools), company);
    const canRise = !outcome.isMember || (outcome.segment !== null && outcome.segment !== "large");
    const calls: CompanyCall[] = [];
    for (const limit of [...(outcome.isMember ? [FURTHEST.fall] : []), ...(canRise ? [FURTHEST.rise] : [])]) {
      const call = await finish(callOn(await screened(searched, tools), outcome, limit), tools);
      if (call) calls.push(call);
    }
    return calls;
  },
};

/** A search runs today's version, so it must start from where that version puts each company. */
async function startingResult(searched: Searched, tools: TaskTools): Promise<ReviewResult> {
  return upgradeSince(searched)
    ? concludeReview(await screened(searched, tools))(searched.departures.overrides)
    : loadResult(tools.blobs, searched.result);
}

const screenings = new LRUCache<string, Screened>({ max: 4, ttl: 600_000, ttlAutopurge: true });

async function screened(searched: Searched, tools: TaskTools): Promise<Screened> {
  const key = JSON.stringify(searched);
  const known = screenings.get(key);
  if (known) return known;
  const { rulebook, month, inputs, departures } = searched;
  tools.report(`Screening ${counted(inputs.securities?.rows ?? 0, "line")}`);
  const made = screenReview({
    rulebook: await tools.blobs.json<Rulebook>(rulebook),
    review: month,
    ...engineData(await loadSnapshot(tools, inputs)),
    ...departures,
  });
  screenings.set(key, made);
  return made;
}

/** How many trials a search needs is not known until it ends. If it is short, requests are served between them. */
async function finish<Found>(search: Search<Found>, { report }: TaskTools): Promise<Found> {
  for (let trial = 1; ; trial++) {
    report(`Trying price move ${trial}`);
    const step = search.next();
    if (step.done) return step.value;
    await setImmediate();
  }
}
