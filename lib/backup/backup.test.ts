import {
  appendFileSync,
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  writeFileSync,
} from "node:fs";
import path from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { connectEmbedded, connectServer, withSession } from "../db/connect";
import { verifyPack } from "../evidence/verify-pack";
import { COMMANDS } from "../governance/all-commands";
import { loadReview } from "../governance/reviews/load-review";
import { openWorkspace } from "../governance/workspace";
import { notaryFiles, openNotary, readWitnessed } from "../ledger/notary";
import { writeParts } from "../ledger/parts";
import { fingerprintOf } from "../ledger/signing";
import { verifyLog } from "../ledger/verify-log";
import { membershipOn } from "../queries/indices/membership";
import { evidencePack } from "../papers/review-downloads";
import { ROOT } from "../setup/step.js";
import {
  closedAfterTest,
  hasServer,
  MIGRATIONS,
  newServerDatabase,
  scratchFolder,
  withBareDatabase,
} from "../testing/databases";
import { rulebooks } from "../testing/market";
import { ask } from "../testing/postgres-server";
import { approveAgain } from "../testing/version-2";
import { backUp } from "./back-up";
import { restore } from "./restore";

/** Made-up data: a released review, a released event, levels, a token, a webhook, and a review with one vote. */
const STORED = path.join(ROOT, "e2e/fixtures/workspace-v2.backup");

const linesOf = (file) => gunzipSync(readFileSync(file)).toString().trimEnd().split("\n");
const contentOf = (file) => linesOf(file).slice(1).sort();
const newFile = () => path.join(scratchFolder(), "workspace.backup");
const embedded = async () => ({ folder: await withBareDatabase(scratchFolder()) });

/** A server's database whose owner is no superuser, as on a managed service. */
async function server() {
  const url = new URL(await newServerDatabase());
  const name = url.pathname.slice(1);
  await ask(url.href, `CREATE ROLE ${name} LOGIN; ALTER DATABASE ${name} OWNER TO ${name}`);
  url.username = name;
  return { folder: scratchFolder(), url: url.href };
}
const another = hasServer ? server : embedded;

async function open({ folder, url }, earlierKeys?) {
  const connection = await (url ? connectServer(url, MIGRATIONS) : connectEmbedded(folder, MIGRATIONS));
  const workspace = await openWorkspace(connection, rulebooks, false, openNotary(folder, { earlierKeys }));
  const as = async (id) => ({ workspace, actor: await workspace.db.user.findUnique({ where: { id } }) });
  return { ...workspace, workspace, as, close: connection.close };
}

test("a stored workspace opens whole and carries on, and then moves from the embedded database with its key", async () => {
  const first = await embedded();
  expect(await restore(first, STORED, MIGRATIONS)).toMatchObject({
    rows: linesOf(STORED).filter((line) => line.startsWith("{")).length - 1,
    hasKey: false,
  });
  const old = await open(first, [fingerprintOf(readWitnessed(first.folder)[0].publicKey)]);
  expect(await verifyLog(old.db, old.notary)).toMatchObject({ intact: true });
  const held = async (date) =>
    (await membershipOn(old.workspace, "korea-tech-20", date)).lines.map(({ id }) => id);
  expect([await held("2026-04-21"), await held("2026-04-22")].map((ids) => ids.includes("C05"))).toEqual([
    true,
    false,
  ]);
  const { id: reviewId, tally } = await loadReview(old.workspace, "korea-tech-20-2026-09");
  expect(tally.approvers).toEqual(["ann"]);
  await approveAgain(old.workspace, reviewId);
  const { revisionHash } = await loadReview(old.workspace, reviewId);
  await expect(backUp(first, newFile(), { withKey: true })).rejects.toThrow("in use by another Groundwork");
  const [owner, createdAt] = ["a-long-result", new Date()];
  await old.db.derivation.create({
    data: { key: "k", owner, task: "zip-pack", createdAt, seenAt: createdAt, askedSize: 1 },
  });
  await writeParts(old.db, { owner, name: "asked" }, new Uint8Array(1));
  await old.close();

  const [file, again, second] = [newFile(), newFile(), await another()];
  await backUp(first, file, { withKey: true });
  expect(statSync(file).mode & 0o777).toBe(0o600);
  await expect(backUp(first, file, { withKey: true })).rejects.toThrow("exists");
  await restore(second, file, MIGRATIONS);
  await backUp(second, again, { withKey: false });
  expect(contentOf(again)).toEqual(contentOf(file));
  expect(contentOf(file).join()).not.toContain(owner);
  expect([file, again].map((one) => linesOf(one)[0].includes("PRIVATE KEY"))).toEqual([true, false]);

  const moved = closedAfterTest(await open(second));
  expect(moved.notary.witnessed()).toEqual(old.notary.witnessed());
  const manager = await moved.as("manager");
  await COMMANDS["release-review"].run(manager, { reviewId, revisionHash }, "release");
  expect(await verifyLog(moved.db, moved.notary)).toMatchObject({
    intact: true,
    fingerprint: old.notary.fingerprint,
  });
  for (const id of ["korea-tech-20-2026-03", reviewId])
    expect(await verifyPack("pack.zip", (await evidencePack(manager, id)).bytes)).toMatchObject({
      faults: [],
    });
  await expect(moved.db.ledgerEntry.deleteMany()).rejects.toThrow();
  const orphan = { tokenHash: "t", userId: "nobody", expiresAt: new Date() };
  await expect(moved.db.invitation.create({ data: orphan })).rejects.toThrow("Foreign key");
});

test("a damaged backup leaves nothing, a workspace is never overwritten, and later tables are covered", async () => {
  const [place, bad, later] = [await another(), newFile(), scratchFolder()];
  const [bytes, lines] = [readFileSync(STORED), linesOf(STORED)];
  const packed = (kept) => gzipSync(`${kept.join("\n")}\n`);
  const user = lines.findIndex((line) => line.includes('"email":"ann@'));
  for (const content of [
    "id,price\n",
    bytes.subarray(0, -5),
    packed(lines.slice(0, -1)),
    packed(lines.toSpliced(user, 1)),
    packed(lines.with(user, "{broken")),
  ]) {
    writeFileSync(bad, content);
    await expect(restore(place, bad, MIGRATIONS)).rejects.toThrow("is not a whole Groundwork backup");
  }
  writeFileSync(bad, packed(lines.with(0, lines[0].replace("0002_append_only", "9998_unknown"))));
  await expect(restore(place, bad, MIGRATIONS)).rejects.toThrow("a newer Groundwork");
  await expect(backUp(place, `${bad}2`, { withKey: true })).rejects.toThrow("holds no workspace");
  expect([existsSync(notaryFiles(place.folder).copies), readdirSync(path.dirname(bad)).length]).toEqual([
    false,
    1,
  ]);

  cpSync(MIGRATIONS, later, { recursive: true });
  mkdirSync(path.join(later, "9999_later"));
  appendFileSync(
    path.join(later, "9999_later/migration.sql"),
    `CREATE TABLE "Later one" (id int GENERATED ALWAYS AS IDENTITY, t text, big bigint, f float8, j json);
     INSERT INTO "Later one" (t, big, f, j) VALUES (E'삼성\\n"', 9007199254740993, 0.1::float8 + 0.2, E'{\\n}')`,
  );
  await restore(place, STORED, later);
  await expect(restore(place, STORED, later)).rejects.toThrow("belongs to a workspace");
  if (place.url)
    await expect(restore({ ...place, folder: scratchFolder() }, STORED, later)).rejects.toThrow(
      "has tables in it",
    );

  const [file, next] = [newFile(), await another()];
  await backUp(place, file, { withKey: true });
  await restore(next, file, later);
  const { rows } = await withSession(next, async (session) => {
    await session.exec(`INSERT INTO "Later one" (t) VALUES ('next')`);
    return session.query(`SELECT id, t, big::text, f, j FROM "Later one" ORDER BY id`);
  });
  expect(rows).toMatchObject([
    { id: 1, t: '삼성\n"', big: "9007199254740993", f: 0.1 + 0.2, j: {} },
    { id: 2, t: "next" },
  ]);
});
