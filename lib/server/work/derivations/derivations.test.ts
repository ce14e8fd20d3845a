import path from "node:path";
import { readSheet } from "read-excel-file/node";
import { afterAll, expect, onTestFinished, test, vi } from "vitest";
import { supposedRules } from "../../../analysis/scenario";
import { openThreads } from "../../../compute/threads";
import { verifyPack } from "../../../evidence/verify-pack";
import { zipPack } from "../../../evidence/zip-pack";
import { ifReady } from "../../../governance/derive";
import { calculateDraft } from "../../../governance/levels/calculate-draft";
import { draftLevels } from "../../../governance/levels/draft-levels";
import { writeTables } from "../../../governance/reviews/write-tables";
import { writeMembership } from "../../../governance/timeline/write-membership";
import { backTestRules, runBackTest } from "../../../queries/analysis/back-test-rules";
import {
  closeCallsOf,
  findCloseCalls,
  findTippings,
  tippingsOf,
} from "../../../queries/analysis/close-calls";
import { releasedReviews } from "../../../queries/analysis/outlook";
import { membershipDownload } from "../../../queries/indices/membership";
import { attributeReturn, contributors } from "../../../queries/levels/contributors";
import { driftView, followWeights } from "../../../queries/levels/drift-view";
import { levelFile, writeLevelFile } from "../../../queries/levels/level-files";
import { levelView } from "../../../queries/levels/level-view";
import { printPack, printPaper } from "../../../papers/print-papers";
import { evidencePack, reviewFile } from "../../../papers/review-downloads";
import { buildCommandLine } from "../../../setup/build-command-line.js";
import { committee } from "../../../testing/committee";
import { loadDaily, publishDaily } from "../../../testing/daily-data";
import { emptyDatabase, onBothDatabases } from "../../../testing/databases";
import { pdfPages } from "../../../testing/pdf";
import { emptyQueue } from "../../../testing/queue";
import { forgetOldResults } from "./forget-results";
import { openDerivations } from "./open-derivations";

const threads = openThreads(path.join(path.dirname(await buildCommandLine()), "thread.js"));
afterAll(() => threads.close());

/** A committee for which these tasks are long, however small its review is. */
async function withJobs(connection, ...tasks) {
  const room = await committee(connection);
  const { queue, runDue } = await emptyQueue(connection);
  for (const task of tasks) vi.spyOn(task, "isLong").mockReturnValue(true);
  onTestFinished(() => vi.restoreAllMocks());
  const newServer = (build = "one") => {
    const derivations = openDerivations({ workspace: room.workspace, threads, build }, queue);
    return { ...room.workspace, derivations };
  };
  const work = async ({ derivations }) => {
    let count = 0;
    for (const job of derivations.jobs) count += await runDue([job]);
    return count;
  };
  const as = (workspace, who = "manager") => ({ ...room.context(who), workspace });
  return { ...room, newServer, work, as };
}

test("every kind of long result is a job, and is what the same work gives on the spot", async () => {
  const tasks = [
    ...[findCloseCalls, findTippings, runBackTest, writeTables, printPack, printPaper, zipPack],
    ...[calculateDraft, attributeReturn, followWeights, writeLevelFile, writeMembership],
  ];
  const room = await withJobs(await emptyDatabase(), ...tasks);
  const { as, db, workspace } = room;
  const server = room.newServer();
  async function byJob(read) {
    expect(await ifReady(server, read)).toEqual({ pending: { progress: { step: "Waiting for a worker" } } });
    expect(await room.work(server)).toBe(1);
    return (await ifReady(server, read)).value;
  }
  const alike = async (read) => expect(await byJob(read)).toEqual(await read(workspace));
  const bytes = async (file) => Buffer.from((await file).bytes);

  const { id, rulebook } = await room.open();
  await alike((own) => closeCallsOf(as(own), id));
  await alike((own) => tippingsOf(as(own), id, "C14"));
  await alike((own) => bytes(reviewFile(as(own), id, "constituents.csv")));
  for (const file of ["committee-pack.pdf", "notice.pdf"]) {
    const pages = await pdfPages(await byJob((own) => bytes(reviewFile(as(own), id, file))));
    expect(pages.join()).toMatch(/DRAFT.*C14/);
  }

  const released = await room.release();
  const pack = await byJob((own) => bytes(evidencePack(as(own), id)));
  expect(await verifyPack("pack.zip", pack)).toMatchObject({ faults: [] });
  const tighter = supposedRules(rulebook, [{ kind: "rule", subject: "selection.exitAt", value: "26" }]);
  await alike(async (own) => backTestRules(own, await releasedReviews(own, rulebook.id), rulebook, tighter));

  room.setDay("2026-03-27");
  const asOf = (own) => membershipDownload(as(own), rulebook.id, { format: "xlsx" });
  await alike(async (own) => readSheet(await bytes(asOf(own))));
  const prices = released.result.lines.flatMap((line, place) =>
    [23, 24].map((day) => ({ id: line.id, date: `2026-03-${day}`, price: 1 + place * (day - 23) * 0.01 })),
  );
  await loadDaily(as(workspace), { prices });
  await alike(async (own) => (await draftLevels(own, rulebook.id)).series.seriesHash);
  await publishDaily(as(server));
  const view = await levelView(as(server), rulebook.id, {});
  expect(view.points).toHaveLength(2);
  await alike((own) => contributors(own, view, "company"));
  await alike((own) => driftView(own, view, 0.14));
  await alike((own) => bytes(levelFile(as(own), rulebook.id, "valuation.csv", {})));

  const ran = await db.derivation.findMany({ where: { madeSize: { not: null } } });
  expect(ran.map(({ task }) => task).sort()).toEqual(tasks.map(({ name }) => name).sort());
});

onBothDatabases("a long result", (connect) => {
  async function asking() {
    const room = await withJobs(await connect(), findCloseCalls);
    const { id } = await room.open();
    const read = (own, who?) => closeCallsOf(room.as(own, who), id);
    return { ...room, read, ask: (server) => ifReady(server, read) };
  }

  test("it is worked out once for every server, stays under embargo, and is forgotten after a day", async () => {
    const { newServer, work, ask, read, seat, db, workspace, setDay } = await asking();
    const [first, second] = [newServer(), newServer()];
    await Promise.all([ask(first), ask(second)]);
    expect(await work(second)).toBe(1);
    expect(await ask(first)).toEqual({ value: await read(workspace) });
    await seat();
    await expect(read(first, "dan")).rejects.toMatchObject({ kind: "forbidden" });

    // A part that is lost, and another release, each have it worked out afresh.
    await db.part.deleteMany();
    for (const server of [newServer(), newServer("two")]) {
      expect(await ask(server)).toHaveProperty("pending.progress");
      await work(server);
      expect(await ask(server)).toHaveProperty("value");
    }

    await forgetOldResults(workspace);
    expect(await db.derivation.count()).toBe(2);
    setDay("2026-03-11");
    await forgetOldResults(workspace);
    expect([await db.derivation.count(), await db.part.count()]).toEqual([0, 0]);
  });

  test("it passes from a silent worker to another, three times at most, and needs none if it is waited for", async () => {
    const { newServer, work, ask, read, db, workspace } = await asking();
    const server = newServer();
    const taken = (attempts, secondsAgo) =>
      db.derivation.updateMany({
        data: {
          attempts,
          progress: JSON.stringify({ step: "Screening" }),
          beatAt: new Date(workspace.now() - secondsAgo * 1000),
        },
      });
    await ask(server);
    await taken(1, 0);
    await work(server);
    expect(await ask(server)).toEqual({ pending: { progress: { step: "Screening" } } });
    await taken(3, 21);
    expect((await ask(server)).pending.fault).toMatch(/^3 workers stopped/);

    await ask(server);
    await taken(2, 21);
    await work(server);
    await ask(server);
    expect(await work(server)).toBe(1);
    expect(await ask(server)).toEqual({ value: await read(workspace) });

    expect(await read(newServer("two"))).toEqual(await read(workspace));
    const stopped = newServer("three");
    stopped.derivations.stop();
    await expect(read(stopped)).rejects.toThrow("The server is stopping");
  });
});
