import { setImmediate } from "node:timers/promises";
import type { Queries } from "../../db/database";
import { loadRevision } from "../../governance/reviews/load-review";
import { blobReader } from "../../ledger/blobs";
import { inBrief } from "./company-outcomes";
import { totalsOfRevision } from "./revision-totals";

/** Few enough that the embedded database holds up no request while it writes them. */
export const OUTCOMES_AT_ONCE = 500;

export interface Unsummarised {
  hash: string;
  /** One that was discarded is listed, but is no part of any company's history. */
  released: boolean;
}

/** The released and the discarded revisions that have no summary, the latest first. */
export function unsummarised(db: Queries): Promise<Unsummarised[]> {
  return db.$queryRaw<Unsummarised[]>`
    SELECT coalesce("releasedHash", "revisionHash") AS hash, "releasedHash" IS NOT NULL AS released FROM "Review"
    WHERE ("releasedHash" IS NOT NULL OR state = 'discarded')
      AND NOT EXISTS (SELECT FROM "RevisionSummary" WHERE hash = coalesce("releasedHash", "revisionHash"))
    ORDER BY month DESC`;
}

/** It can be stopped anywhere and run again, and by two workers at once. Nothing counts until its last row is written. */
export async function storeSummary(db: Queries, { hash, released }: Unsummarised): Promise<void> {
  // With a reader of its own, so that years of old results do not push today's out of memory.
  const revision = await loadRevision({ blobs: blobReader(db) }, hash);
  const companies = released ? revision.result.companies : [];
  for (let from = 0; from < companies.length; from += OUTCOMES_AT_ONCE) {
    const rows = companies
      .slice(from, from + OUTCOMES_AT_ONCE)
      .map((outcome) => [outcome.company, JSON.stringify(inBrief(outcome))]);
    await db.$executeRaw`INSERT INTO "RevisionOutcome" (company, "revisionHash", outcome)
      SELECT key, ${hash}, value FROM json_each_text(${JSON.stringify(Object.fromEntries(rows))}::text::json)
      ON CONFLICT DO NOTHING`;
    await setImmediate();
  }
  const totals = JSON.stringify(totalsOfRevision(revision));
  await db.revisionSummary.createMany({ data: { hash, totals }, skipDuplicates: true });
}
