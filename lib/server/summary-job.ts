import { LRUCache } from "lru-cache";
import type { Queries } from "../db/database";
import { rememberedBy } from "../governance/remember";
import type { Job } from "../jobs/job";
import type { Queue } from "../jobs/queue";
import { storeSummary, unsummarised, type Unsummarised } from "../queries/summaries/store-summary";

/** Until it has run, pages read that revision's whole result, so they are right but slower. */
export function summaryJob(db: Queries): Job<Unsummarised> {
  return {
    name: "summary",
    ownQueue: true,
    retries: 5,
    firstWaitSeconds: 10,
    limitSeconds: 120,
    run: (revision) => storeSummary(db, revision).then(() => undefined),
  };
}

const lately = rememberedBy(
  (queue: Queue) => queue,
  () => new LRUCache<string, true>({ max: 10_000, ttl: 3_600_000 }),
);

/**
 * Each job takes its id from its revision, so none is queued twice, and one that fails holds up no other. To add a job
 * wakes the worker, which sweeps again at once, so one that was added lately is not offered again.
 */
export async function queueSummaries(db: Queries, queue: Queue): Promise<void> {
  const added = lately(queue);
  for (const revision of await unsummarised(db)) {
    if (added.has(revision.hash)) continue;
    const id = revision.hash.replace(/^(.{8})(.{4})(.{4})(.{4})(.{12}).*/, "$1-$2-$3-$4-$5");
    await queue.add(summaryJob(db), revision, { id });
    added.set(revision.hash, true);
  }
}
