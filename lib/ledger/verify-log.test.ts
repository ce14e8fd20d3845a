import { readFileSync, statSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { connectServer } from "../db/connect";
import { COMMANDS } from "../governance/all-commands";
import { openWorkspace } from "../governance/workspace";
import { onTheRecord } from "../governance/write-lock";
import { committee } from "../testing/committee";
import {
  behindTriggers,
  closedAfterTest,
  hasServer,
  MIGRATIONS,
  newServerDatabase,
  scratchFolder,
  scratchNotary,
} from "../testing/databases";
import { range, rulebooks } from "../testing/market";
import { appendEntries } from "./append";
import { hashEntry } from "./entry";
import { openNotary } from "./notary";
import { STRETCH } from "./stretch";
import { verifyLog } from "./verify-log";

const person = (number) => ({ name: `P${number}`, email: `p${number}@example.test`, roles: ["auditor"] });

async function sixEntries() {
  const team = await committee();
  const write = (number) => team.run("admin", "add-person", person(number));
  for (const number of range(1, 6)) await write(number);
  const verify = (notary = team.workspace.notary) => verifyLog(team.db, notary);
  expect(await verify()).toMatchObject({
    intact: true,
    entries: 6,
    fingerprint: team.workspace.notary.fingerprint,
  });
  return { ...team, write, verify };
}

const LOG = '"LedgerEntry"';
const cutAfter = (seq) => [LOG, '"Checkpoint"'].map((table) => `DELETE FROM ${table} WHERE seq > ${seq}`);

test.each([
  ["an edited entry", [`UPDATE ${LOG} SET "actorName" = 'Other' WHERE seq = 3`], 3, "altered"],
  ["a deleted entry", [`DELETE FROM ${LOG} WHERE seq = 3`], 3, "missing"],
  [
    "two entries that changed places",
    [
      [3, 0],
      [4, 3],
      [0, 4],
    ].map(([from, to]) => `UPDATE ${LOG} SET seq = ${to} WHERE seq = ${from}`),
    3,
    "altered",
  ],
  [
    "an entry before the first",
    [
      `INSERT INTO ${LOG} (seq, at, "actorId", "actorName", action, summary, details, "previousHash", hash) VALUES (0, '', '', '', '', '', '', 'a', 'b')`,
    ],
    1,
    "missing",
  ],
  ["entries cut from the end", [`DELETE FROM ${LOG} WHERE seq > 4`], 5, "cut-off"],
  ["entries cut from the end with their checkpoints", cutAfter(4), 5, "cut-off"],
  ["a log that was emptied", cutAfter(0), 1, "cut-off"],
])("it finds %s", async (_, statements, seq, cause) => {
  const { db, verify } = await sixEntries();
  await behindTriggers(db, ...statements);
  expect(await verify()).toEqual({ intact: false, seq, cause });
});

test("a long log is checked in stretches, with nothing missed where they meet", async () => {
  const { db, workspace } = await committee();
  const verify = (notary = workspace.notary) => verifyLog(db, notary);
  for (const count of [STRETCH, 1, STRETCH - 1]) {
    const events = Array(count).fill({ action: "note", summary: 'A “quote”, a "quote", a \\ and 이름\n' });
    await onTheRecord(workspace, (_, log) => log({ id: "ann", name: "ann" }, new Date(), events));
  }
  expect(await verify()).toMatchObject({ intact: true, entries: 2 * STRETCH });

  for (const seq of [STRETCH, STRETCH + 1]) {
    const witnessed = () =>
      workspace.notary.witnessed().map((copy) => (copy.seq === seq ? { ...copy, hash: "other" } : copy));
    expect(await verify({ ...workspace.notary, witnessed })).toEqual({
      intact: false,
      seq,
      cause: "rewritten",
    });
  }
  for (const [statements, seq, cause] of [
    [[`UPDATE "Checkpoint" SET hash = 'other' WHERE seq = ${STRETCH + 1}`], STRETCH + 1, "rewritten"],
    [[`DELETE FROM ${LOG} WHERE seq = ${STRETCH + 1}`], STRETCH + 1, "missing"],
    [cutAfter(STRETCH), STRETCH + 1, "cut-off"],
    [[`UPDATE ${LOG} SET summary = '' WHERE seq = ${STRETCH}`], STRETCH, "altered"],
  ]) {
    await behindTriggers(db, ...statements);
    expect(await verify()).toEqual({ intact: false, seq, cause });
  }
});

test("it finds an edit that was hashed again, however far, and nothing is signed on top of it", async () => {
  const { db, log, verify, write } = await sixEntries();
  const entries = await log();
  let previousHash = entries[1].hash;
  for (const entry of entries.slice(2)) {
    const hash = hashEntry({ ...entry, actorName: "Other", previousHash });
    await behindTriggers(
      db,
      `UPDATE ${LOG} SET "actorName" = 'Other', "previousHash" = '${previousHash}', hash = '${hash}' WHERE seq = ${entry.seq}`,
      `UPDATE "Checkpoint" SET hash = '${hash}' WHERE seq = ${entry.seq}`,
    );
    previousHash = hash;
    expect(await verify()).toEqual(
      entry.seq < 6
        ? { intact: false, seq: entry.seq + 1, cause: "unlinked" }
        : { intact: false, seq: 3, cause: "rewritten" },
    );
  }
  await expect(write(7)).rejects.toThrow("not signed by this server's key");
});

test("it finds an entry that was added without the key, or under another key", async () => {
  const { db, verify, write } = await sixEntries();
  const head = await appendEntries(db, { id: "ann", name: "ann" }, new Date(), [
    { action: "approve", summary: "Approved" },
  ]);
  expect(await verify()).toEqual({ intact: false, seq: 7, cause: "unsigned" });
  await db.checkpoint.create({ data: scratchNotary().checkpoint(head, new Date()) });
  expect(await verify()).toEqual({ intact: false, seq: 7, cause: "other-key" });
  await expect(write(7)).rejects.toThrow("not signed by this server's key");
});

test("writing on after a cut, or starting the server again, does not hide it", async () => {
  const { db, verify, write, workspace } = await sixEntries();
  await behindTriggers(db, ...cutAfter(4));
  await openWorkspace({ db, embedded: workspace.embedded }, rulebooks, false, workspace.notary);
  for (const number of range(7, 9)) await write(number);
  expect(await verify()).toEqual({ intact: false, seq: 5, cause: "rewritten" });
});

test("a new key takes over a log only if it is told the earlier one, and is kept private", async () => {
  const { verify, workspace } = await sixEntries();
  const folder = scratchFolder();
  expect(await verify(openNotary(folder))).toMatchObject({ intact: false, cause: "other-key" });
  expect(await verify(openNotary(folder, { earlierKeys: [workspace.notary.fingerprint] }))).toMatchObject({
    intact: true,
  });
  const key = path.join(folder, "signing-key.pem");
  expect(readFileSync(key, "utf8")).toContain("PRIVATE KEY");
  if (process.platform !== "win32") expect(statSync(key).mode & 0o077).toBe(0);
});

test.skipIf(!hasServer)(
  "fifty writers through five connection pools leave one chain (needs PostgreSQL)",
  async () => {
    const url = await newServerDatabase();
    const connect = async () => closedAfterTest(await connectServer(url, MIGRATIONS));
    const { workspace, context, db, log } = await committee(await connect());
    const servers = [workspace];
    while (servers.length < 5)
      servers.push(await openWorkspace(await connect(), rulebooks, false, workspace.notary));
    const { actor } = context("admin");
    await Promise.all(
      range(1, 50).map((number) =>
        COMMANDS["add-person"].run(
          { workspace: servers[number % 5], actor },
          person(number),
          `key ${number}`,
        ),
      ),
    );
    expect(await verifyLog(db, workspace.notary)).toMatchObject({ intact: true, entries: 50 });
    expect([new Set((await log()).map(({ summary }) => summary)).size, await db.checkpoint.count()]).toEqual([
      50, 50,
    ]);
  },
);
