import type { Queries } from "../db/database";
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

/** Each job takes its id from its revision, so none is queued twice, and one that fails holds up no other. */
export async function queueSummaries(db: Queries, queue: Queue): Promise<void> {
  for (const revision of await unsummarised(db)) {
    const id = revision.hash.replace(/^(.{8})(.{4})(.{4})(.{4})(.{12}).*/, "$1-$2-$3-$4-$5");
    await queue.add(summaryJob(db), revision, { id });
  }
}
