import { cpSync, mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import {
  closedAfterTest,
  hasServer,
  MIGRATIONS,
  newServerDatabase,
  onBothDatabases,
  scratchFolder,
  withBareDatabase,
} from "../testing/databases";
import { connectEmbedded, connectServer } from "./connect";

const ROW = { id: "w", demo: false, seriesChosen: false, createdAt: new Date("2026-03-20T06:30:00Z") };

function migrationsWith(sql) {
  const folder = scratchFolder();
  cpSync(MIGRATIONS, folder, { recursive: true });
  mkdirSync(path.join(folder, "9999_later"));
  writeFileSync(path.join(folder, "9999_later/migration.sql"), sql);
  return folder;
}

onBothDatabases("connecting", (connect) => {
  test("a moment is stored as that moment, whatever the server's zone", async () => {
    const { db } = await connect();
    await db.workspace.create({ data: ROW });
    const [{ epoch }] =
      await db.$queryRaw`SELECT extract(epoch FROM "createdAt")::int AS epoch FROM "Workspace"`;
    expect(epoch).toBe(ROW.createdAt.getTime() / 1000);
  });

  test("a row's relations are read in a transaction with no warning from the driver", async () => {
    const { db } = await connect();
    const warned = vi.spyOn(process, "emitWarning");
    onTestFinished(() => warned.mockRestore());
    const { createdAt } = ROW;
    const invitations = { create: { tokenHash: "link", expiresAt: createdAt } };
    const read = await db.$transaction((tx) =>
      tx.user.create({
        data: { id: "ann", email: "ann@example.test", name: "Ann", createdAt, invitations },
        include: { votes: true, invitations: true, ballots: true, appeals: true },
      }),
    );
    expect(read).toMatchObject({ votes: [], invitations: [{ tokenHash: "link" }], ballots: [], appeals: [] });
    expect(warned).not.toHaveBeenCalled();
  });
});

test("the embedded database is locked while it is open, and keeps its rows after it is closed", async () => {
  const folder = scratchFolder();
  const first = await connectEmbedded(folder, MIGRATIONS);
  await first.db.workspace.create({ data: ROW });
  await expect(connectEmbedded(folder, MIGRATIONS)).rejects.toThrow("in use by another Groundwork process");
  await first.close();
  expect(await closedAfterTest(await connectEmbedded(folder, MIGRATIONS)).db.workspace.findMany()).toEqual([
    ROW,
  ]);
});

test("a failed migration leaves nothing, and a database from a newer version is refused", async () => {
  const folder = await withBareDatabase(scratchFolder());
  await expect(
    connectEmbedded(folder, migrationsWith("CREATE TABLE later (id int); SELECT 1/0")),
  ).rejects.toThrow("division by zero");
  await (await connectEmbedded(folder, migrationsWith("CREATE TABLE later (id int)"))).close();
  await expect(connectEmbedded(folder, MIGRATIONS)).rejects.toThrow(
    "a newer Groundwork has used this database",
  );
});

test.skipIf(!hasServer)("servers that start together migrate once (needs PostgreSQL)", async () => {
  const url = await newServerDatabase();
  const [{ db }] = (await Promise.all([1, 2, 3].map(() => connectServer(url, MIGRATIONS)))).map(
    closedAfterTest,
  );
  expect(
    await db.$queryRaw`SELECT migration_name FROM _prisma_migrations WHERE migration_name LIKE '0001%'`,
  ).toHaveLength(1);
});
