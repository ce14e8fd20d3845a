import { expect, test } from "vitest";
import { loadReview } from "../governance/reviews/load-review";
import { embargoLimits } from "../governance/reviews/embargo";
import { openWorkspace } from "../governance/workspace";
import { blobCache, blobReader } from "../ledger/blobs";
import { emptyDatabase, scratchNotary } from "../testing/databases";
import { rulebooks } from "../testing/market";
import { counting, PAGE_READS } from "../testing/page-reads";
import { yearsOfWork } from "../testing/years-of-work";
import { storeSummary, unsummarised } from "./summaries/store-summary";

test("no page asks more of the database, or reads an old result, as reviews, events and days go by", async () => {
  const { db, embedded } = await emptyDatabase();
  const work = await yearsOfWork(await openWorkspace({ db, embedded }, rulebooks, false, scratchNotary()), {
    ...{ from: "2026-03-09", lines: 20, others: 0, eventsAYear: 24, daysAtOnce: 33 },
  });

  /** For a manager and for an outsider, the queries of each page's first request after a change, and of its second. */
  async function measure() {
    for (const revision of await unsummarised(db)) await storeSummary(db, revision);
    const counted = counting(db);
    const [stored, read] = [blobReader(db), new Set()];
    const blobs = blobCache()((hash) => (read.add(hash), stored.packed(hash)));
    const queries = {};
    for (const who of ["manager", "admin"])
      for (const [page, load] of Object.entries(PAGE_READS)) {
        const context = { ...work.context(who), workspace: { ...work.workspace, db: counted.db, blobs } };
        if (page === "/" || who === "manager")
          await work.run("manager", "choose-mail", { tasks: true, notices: false });
        const once = () => counted.queriesOf(() => load(context));
        queries[`${who} ${page}`] = [await once(), await once()];
      }
    return { queries, read };
  }

  await work.until("2026-07-20");
  const young = await measure();
  const early = await db.review.findMany({ orderBy: { month: "asc" } });
  await work.until("2027-07-19");
  const old = await measure();

  expect([early.length, await db.review.count()]).toEqual([2, 6]);
  expect(await db.treatmentRelease.count()).toBeGreaterThan(20);
  expect(old.queries).toEqual(young.queries);
  const { manifest } = await loadReview(work.workspace, early[0].id);
  expect([young.read.has(manifest.result), old.read.has(manifest.result)]).toEqual([true, false]);
  // Each limit is a term of every query of the log, so what has been released must leave none behind.
  expect(await embargoLimits(work.context("admin"))).toEqual(new Map());
}, 120_000);
