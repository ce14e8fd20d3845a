import { expect, test } from "vitest";
import { blobReader } from "../../ledger/blobs";
import { queueSummaries, summaryJob } from "../../server/summary-job";
import { committee, REASON } from "../../testing/committee";
import { behindTriggers, emptyDatabase, onBothDatabases } from "../../testing/databases";
import { ladder } from "../../testing/market";
import { emptyQueue } from "../../testing/queue";
import { releasedReviews } from "../analysis/outlook";
import { companyHistory } from "../indices/company-history";
import { listReviews, reviewPage } from "../reviews/review-list";
import { search } from "../search";
import { OUTCOMES_AT_ONCE, storeSummary, unsummarised } from "./store-summary";

async function summariseAll(db) {
  for (const revision of await unsummarised(db)) await storeSummary(db, revision);
}

/** All that the summaries feed, for an insider and for an outsider. */
async function shown(c, workspace = c.workspace) {
  const pages = [];
  for (const who of ["manager", "admin"]) {
    const context = { ...c.context(who), workspace };
    pages.push(await listReviews(context), await releasedReviews(workspace, "korea-tech-20"));
    for (const company of ["C01", "C14", "C25", "C30"]) pages.push(await companyHistory(context, company));
  }
  return pages;
}

onBothDatabases("summaries", (connect) => {
  test("pages are the same with them as without, and an outsider learns nothing from them", async () => {
    const c = await committee(await connect());
    await c.open();
    await c.override("C30", "force-in");
    const march = await c.release();
    c.setDay("2026-09-07");
    const tables = { securities: ladder(30, { 1: { shares: 1 } }) };
    const discarded = await c.open(tables, { month: "2026-09" });
    await c.act("manager", "discard-review", { reason: REASON });
    c.turnTo(march.id);
    await c.amend();
    await c.override("C29", "force-in");

    const before = await shown(c);
    await summariseAll(c.db);
    expect((await c.db.revisionSummary.findMany()).map(({ hash }) => hash).sort()).toEqual(
      [march.revisionHash, discarded.revisionHash].sort(),
    );
    expect(await c.db.revisionOutcome.count()).toBe(30);
    expect(await shown(c)).toEqual(before);

    expect(await listReviews(c.context("manager"))).toMatchObject([
      { id: discarded.id, stage: "discarded", embargoed: true },
      { id: march.id, stage: "draft", overrides: 2, embargoed: true },
    ]);
    expect(await reviewPage(c.context("admin"), {})).toMatchObject({
      total: 1,
      rows: [{ revisionHash: march.revisionHash, stage: "effective", overrides: 1, embargoed: false }],
    });
    const found = async (who) =>
      (await search(c.context(who), "september")).filter(({ group }) => group === "Reviews");
    expect([(await found("manager")).length, (await found("admin")).length]).toEqual([1, 0]);
    expect((await companyHistory(c.context("admin"), "C29")).moments).toEqual([]);

    // The amendment replaces the release, whose summary stays behind.
    await c.release();
    const joined = async () =>
      (await companyHistory(c.context("admin"), "C29")).moments.map(({ kind }) => kind);
    expect(await joined()).toEqual(["joined"]);
    await summariseAll(c.db);
    expect(await joined()).toEqual(["joined"]);
  });
});

test("a summary that was cut short counts for nothing, and the job finishes it", async () => {
  const connection = await emptyDatabase();
  const c = await committee(connection);
  const companies = OUTCOMES_AT_ONCE + 1;
  await c.open({
    securities: ladder(companies),
    cappingPrices: ladder(30).map(({ id }) => ({ id, price: 1 })),
  });
  await c.release();
  const last = () => companyHistory(c.context("admin"), `C${companies}`);
  const whole = await last();
  expect(whole.places[0].why.text).toContain(`Ranked ${companies}st`);

  let statements = 0;
  const dying = c.db.$extends({
    query: {
      $executeRaw: ({ args, query }) =>
        ++statements > 1 ? Promise.reject(new Error("killed")) : query(args),
    },
  });
  await expect(summariseAll(dying)).rejects.toThrow("killed");
  expect(await c.db.revisionOutcome.count()).toBe(OUTCOMES_AT_ONCE);
  expect(await last()).toEqual(whole);

  const { queue, runDue } = await emptyQueue(connection);
  // Each addition wakes the worker, so a sweep that added again would never let it rest.
  let wakings = 0;
  queue.onAdded(() => wakings++);
  await queueSummaries(c.db, queue);
  await queueSummaries(c.db, queue);
  expect(wakings).toBe(1);
  expect(await runDue([summaryJob(c.db)])).toBe(1);
  expect([await c.db.revisionOutcome.count(), await unsummarised(c.db)]).toEqual([companies, []]);
  expect(await last()).toEqual(whole);

  // The list no longer needs the result at all.
  const { result } = (await c.review()).manifest;
  await behindTriggers(c.db, `DELETE FROM "Blob" WHERE hash = '${result}'`);
  const workspace = { ...c.workspace, blobs: blobReader(c.db) };
  expect(await listReviews({ ...c.context("admin"), workspace })).toMatchObject([{ companies: 20 }]);
});
