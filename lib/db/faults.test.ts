import { mkdirSync, rmSync } from "node:fs";
import path from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { witnessHead } from "../governance/write-lock";
import { log } from "../diagnostics/log";
import { respond } from "../server/respond";
import { committee } from "../testing/committee";
import {
  closedAfterTest,
  MIGRATIONS,
  onBothDatabases,
  scratchFolder,
  withBareDatabase,
} from "../testing/databases";
import { connectEmbedded } from "./connect";

const choose = (c, key) => c.run("ann", "choose-mail", { tasks: false, notices: true }, key);

onBothDatabases("a full disk", (connect) => {
  test("at the moment of commit, it is answered as a failure, and the same request then succeeds", async () => {
    const connection = await connect();
    const c = await committee(connection);
    const makeRoom = () => connection.sql("DROP FUNCTION IF EXISTS no_room CASCADE");
    const logged = vi.spyOn(log, "fault").mockReturnValue();
    onTestFinished(() => logged.mockRestore());
    onTestFinished(makeRoom);
    await connection.sql(`
      CREATE FUNCTION no_room() RETURNS trigger AS $$ BEGIN RAISE disk_full; END $$ LANGUAGE plpgsql;
      CREATE CONSTRAINT TRIGGER no_room AFTER INSERT ON "MailChoice" INITIALLY DEFERRED
        FOR EACH ROW EXECUTE FUNCTION no_room()`);
    const answer = await respond(new Request("http://localhost/"), () => choose(c, "once"));
    expect([answer.status, (await answer.json()).message]).toEqual([
      503,
      expect.stringContaining("disk is full"),
    ]);
    expect([await c.log(), c.workspace.notary.witnessed()]).toEqual([[], []]);
    expect(logged.mock.calls).toMatchObject([["fault", {}, { outage: "disk-full" }]]);
    await makeRoom();
    await choose(c, "once");
    expect(await c.log()).toHaveLength(1);
  });
});

test("a change stands although its signature cannot be copied, and the copy is made later", async () => {
  const c = await committee();
  const { notary } = c.workspace;
  c.workspace.notary = {
    ...notary,
    witness() {
      throw new Error("ENOSPC");
    },
  };
  await choose(c);
  expect(notary.witnessed()).toEqual([]);
  for (let round = 0; round < 2; round++) await witnessHead({ db: c.db, notary });
  expect(notary.witnessed()).toMatchObject([{ hash: (await c.log())[0].hash }]);
});

test("the embedded database starts again by itself after a panic, with all that was committed", async () => {
  const folder = await withBareDatabase(scratchFolder());
  const connection = closedAfterTest(await connectEmbedded(folder, MIGRATIONS));
  const c = await committee(connection);
  await choose(c);
  // A folder in the way of the next segment of its write-ahead log has the effect of a full disk.
  const obstacle = path.join(folder, "database/pg_wal/xlogtemp.42");
  mkdirSync(obstacle);
  const overflow = c.db.$transaction(async (tx) => {
    await tx.mailChoice.deleteMany();
    await tx.$executeRaw`SELECT pg_logical_emit_message(true, '', repeat('x', 34000000))`;
  });
  await expect(overflow).rejects.toThrow("xlogtemp");
  rmSync(obstacle, { recursive: true });
  expect(await c.db.mailChoice.count()).toBe(1);
  await choose(c);
  expect(await c.log()).toHaveLength(2);
});
