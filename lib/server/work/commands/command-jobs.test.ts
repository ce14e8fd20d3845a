import { expect, test } from "vitest";
import { committee, STANDARD } from "../../../testing/committee";
import { onBothDatabases } from "../../../testing/databases";
import { csv, files } from "../../../testing/market";
import { emptyQueue } from "../../../testing/queue";
import { jobStatus, stopJob } from "./job-status";
import { asLongRequest, queueCommand } from "./queue-command";
import { rescueJobs } from "./rescue-jobs";
import { commandJob } from "./run-command-job";

const request = (given) => ({
  indexId: "korea-tech-20",
  month: "2026-03",
  files: { ...files(STANDARD), ...given },
});

// A column that nothing reads makes the file long enough to be kept in several parts.
const securities = csv(
  "securities.csv",
  STANDARD.securities.map((line) => ({ ...line, remark: line.id.repeat(12_000) })),
);

async function queueing(connection) {
  const room = await committee(connection);
  const { queue, runDue } = await emptyQueue(connection);
  const manager = room.context("manager");
  return {
    ...room,
    manager,
    add: async (input = request(), who = manager, key = "one-key") =>
      (await queueCommand(who, queue, { name: "open-review", input }, key)).id,
    work: (workspace = room.workspace) => runDue([commandJob(workspace)]),
    rescue: () => rescueJobs(room.workspace, queue),
    stored: async () => [await room.db.review.count(), await room.db.part.count()],
  };
}

test("only a command that loads a megabyte of files becomes a job", () => {
  const { name, input } = asLongRequest("open-review", request({ securities }));
  expect([name, input.month, input.files.securities.bytes === securities.bytes]).toEqual([
    "open-review",
    "2026-03",
    true,
  ]);
  expect(asLongRequest("open-review", request())).toBeNull();
  expect(asLongRequest("change-password", request({ securities }))).toBeNull();
  expect(asLongRequest("open-review", null)).toBeNull();
});

onBothDatabases("a command as a job", (connect) => {
  test("it is its author's alone, can be stopped or refused, and stores the files as they came", async () => {
    const { add, work, manager, context, db, stored, turnTo, review, workspace } = await queueing(
      await connect(),
    );
    await expect(add(request(), context("ann"))).rejects.toMatchObject({ kind: "forbidden" });

    const stopped = await add();
    for (const ask of [jobStatus, stopJob])
      await expect(ask(context("dual"), stopped)).rejects.toMatchObject({ kind: "not-found" });
    expect(await jobStatus(manager, stopped)).toMatchObject({ state: "waiting" });
    expect(await stopJob(manager, stopped)).toMatchObject({ state: "stopped" });
    const faulty = await add(request({ cappingPrices: csv("prices.csv", [{ id: "C01", price: "dear" }]) }));
    const demoted = await add(request(), context("dual"));
    await db.user.update({ where: { id: "dual" }, data: { roles: ["member"] } });
    await work();
    expect(await jobStatus(manager, faulty)).toMatchObject({
      state: "failed",
      failure: { kind: "invalid", problems: [{ file: "prices.csv", row: 2, column: "price" }] },
    });
    expect(await jobStatus(context("dual"), demoted)).toMatchObject({ failure: { kind: "forbidden" } });
    expect(await stored()).toEqual([0, 0]);

    const twice = [await add(request({ securities })), await add(request({ securities }))];
    await work();
    turnTo("korea-tech-20-2026-03");
    const { id: reviewId, revisionHash, manifest } = await review();
    for (const id of twice)
      expect(await stopJob(manager, id)).toEqual({ id, state: "done", response: { reviewId, revisionHash } });
    expect((await workspace.blobs.bytes(manifest.inputs.securities.file)).equals(securities.bytes)).toBe(
      true,
    );
    expect(await stored()).toEqual([1, 0]);
  });

  test("one whose worker goes silent is run again, and has one effect even if it had written", async () => {
    const { add, work, rescue, manager, db, run, log, setDay, stored, workspace } = await queueing(
      await connect(),
    );
    const id = await add();
    const dies = async (job, attempts) => {
      await db.commandJob.update({ where: { id: job }, data: { attempts, beatAt: workspace.now() } });
      await work();
      await rescue();
      expect(await jobStatus(manager, job)).toMatchObject({ state: "running" });
      await db.commandJob.update({
        where: { id: job },
        data: { beatAt: new Date(workspace.now() - 21_000) },
      });
      await rescue();
    };
    const response = await run("manager", "open-review", request(), "one-key");
    await dies(id, 1);
    // Too late, as the next worker finds.
    expect(await stopJob(manager, id)).toMatchObject({ state: "stopping" });
    await work();
    expect(await jobStatus(manager, id)).toEqual({ id, state: "done", response });
    expect(await log({ action: "open-review" })).toHaveLength(1);

    const deadly = await add(request(), manager, "another-key");
    await dies(deadly, 3);
    expect((await jobStatus(manager, deadly)).failure.message).toMatch(/^3 workers stopped/);
    expect(await stored()).toEqual([1, 0]);

    setDay("2026-03-11");
    await rescue();
    expect(await db.commandJob.count()).toBe(0);
  });
});
