import { randomUUID } from "node:crypto";
import { expect, test } from "vitest";
import { onBothDatabases } from "../testing/databases";
import { emptyQueue } from "../testing/queue";
import { startWorker } from "./worker";

/** Its effect is one row, under a new key each time, so that a job that finished twice would show. */
const noting = (before = async () => {}) => ({
  name: "note",
  retries: 2,
  firstWaitSeconds: 100,
  limitSeconds: 60,
  async run({ text }, attempt) {
    await before(attempt);
    return (tx) => tx.commandReceipt.create({ data: { key: randomUUID(), requestHash: "", response: text } });
  },
});

const notes = async (db) => (await db.commandReceipt.findMany()).map(({ response }) => response).sort();

onBothDatabases("the queue", (connect) => {
  test("a job is added with its transaction or not at all, and once under one id", async () => {
    const connection = await connect();
    const { db } = connection;
    const { queue, runDue } = await emptyQueue(connection);
    const [job, id] = [noting(), randomUUID()];
    await db.$transaction((tx) => queue.add(job, { text: "kept" }, { tx }));
    const undone = db.$transaction(async (tx) => {
      await queue.add(job, { text: "undone" }, { tx });
      throw new Error("refused");
    });
    await expect(undone).rejects.toThrow("refused");
    for (const text of ["first", "second"]) await queue.add(job, { text }, { id });
    await runDue([job]);
    expect(await notes(db)).toEqual(["first", "kept"]);
  });

  test("a kind with a queue of its own gets it with its first job, in a transaction or not", async () => {
    const connection = await connect();
    const { queue, runDue } = await emptyQueue(connection);
    const [plain, held] = ["plain", "held"].map((name) => ({ ...noting(), name, ownQueue: true }));
    await queue.add(plain, { text: "plain" });
    await connection.db.$transaction((tx) => queue.add(held, { text: "held" }, { tx }));
    for (const job of [plain, held]) await runDue([job]);
    expect(await notes(connection.db)).toEqual(["held", "plain"]);
  });

  test("a failing job waits twice as long each time, knows its last try, and logs no message", async () => {
    const connection = await connect();
    const { queue, runDue, skipWaits, logged } = await emptyQueue(connection);
    const lasts = [];
    const job = noting(async ({ last }) => {
      lasts.push(last);
      throw new RangeError("Name C14");
    });
    await queue.add(job, { text: "never" });
    for (const least of [100, 200]) {
      expect([await runDue([job]), await runDue([job])]).toEqual([1, 0]);
      const { rows } = await connection.sql(
        "SELECT extract(epoch FROM start_after - started_on)::int AS wait FROM pgboss.job",
      );
      expect(rows[0].wait).toBeGreaterThanOrEqual(least);
      await skipWaits();
    }
    await runDue([job]);
    await skipWaits();
    expect([await runDue([job]), lasts]).toEqual([0, [false, false, true]]);
    expect(logged.at(-1)).toMatchObject({ event: "job-failed", error: "RangeError", attempt: 3 });
    expect(JSON.stringify(logged)).not.toContain("C14");
  });

  test("a job that outlasts its limit passes to another worker, and only one of the two finishes it", async () => {
    const connection = await connect();
    const { queue, runDue, skipWaits } = await emptyQueue(connection);
    const job = noting();
    await queue.add(job, { text: "once" });
    await skipWaits();
    const [stalled] = await queue.take([job], 1);
    await queue.maintain();
    await skipWaits();
    expect(await runDue([job])).toBe(0);
    await connection.sql("UPDATE pgboss.job SET started_on = now() - interval '61 s'");
    await queue.maintain();
    await skipWaits();
    expect(await runDue([job])).toBe(1);
    await stalled();
    expect(await notes(connection.db)).toEqual(["once"]);
  });

  test("a worker outlasts a failing sweep, and finishes the job in hand before it stops", async () => {
    const connection = await connect();
    const { queue, log, logged, skipWaits } = await emptyQueue(connection);
    let release;
    const job = noting(() => new Promise((resolve) => (release = resolve)));
    await queue.add(job, { text: "finished" });
    await skipWaits();
    const worker = startWorker(
      queue,
      { jobs: [job], sweeps: { broken: () => Promise.reject(new Error()) } },
      log,
    );
    await expect.poll(() => release, { timeout: 60_000 }).toBeDefined();
    const stopped = worker.stop();
    release();
    await stopped;
    expect(await notes(connection.db)).toEqual(["finished"]);
    expect(logged.map(({ event }) => event)).toEqual(["worker-failing", "job-done"]);
  });
});
