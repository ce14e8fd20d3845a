import { randomBytes, randomUUID } from "node:crypto";
import { expect, test } from "vitest";
import { verifyPack } from "../evidence/verify-pack";
import { COMMANDS } from "../governance/all-commands";
import { blobReader, packBytes, packJson, saveAhead, saveBlobs } from "../ledger/blobs";
import { verifyLog } from "../ledger/verify-log";
import { evidencePack, reviewFile } from "../papers/review-downloads";
import { levelFile } from "../queries/levels/level-files";

import { committee, REASON } from "../testing/committee";
import { loadDaily, publishDaily } from "../testing/daily-data";
import { behindTriggers, onBothDatabases } from "../testing/databases";
import { afterMarch } from "../testing/event-desk";
import { upgradedWorkspace } from "../testing/version-2";
import { purgeContent } from "./purge-content";
import { surveyContent } from "./unnamed-content";

const hashesOf = async (db) =>
  (await db.blob.findMany({ select: { hash: true } })).map(({ hash }) => hash).sort();
const unnamedIn = async (db) => (await surveyContent(db)).unnamed.map(({ hash }) => hash).sort();
const purge = async (workspace) => purgeContent(workspace, await surveyContent(workspace.db));
const large = () => packBytes(randomBytes(1_100_000));
const aDayLater = (db) => db.$executeRaw`UPDATE "BlobClaim" SET at = at - interval '25 hours'`;

/** Two pieces that nothing leads to, though one names the other and some content that is in use. */
async function litter(db) {
  const table = packBytes("id,price\nA,1\n");
  const manifest = packJson({ table: table.hash, rulebook: (await hashesOf(db))[0] });
  await saveBlobs(db, [table, manifest]);
  return [table.hash, manifest.hash].sort();
}

test("the workspace that version 2 left loses nothing of its own, and still verifies, replays and downloads", async () => {
  const { workspace, db, context } = await upgradedWorkspace();
  const own = await hashesOf(db);
  const strays = await litter(db);
  expect((await purge(workspace)).map(({ hash }) => hash).sort()).toEqual(strays);
  expect(await hashesOf(db)).toEqual(own);

  const auditor = { ...context("auditor"), workspace: { ...workspace, blobs: blobReader(db) } };
  for (const hash of own) await auditor.workspace.blobs.bytes(hash);
  expect(await verifyLog(db, workspace.notary)).toMatchObject({ intact: true });
  const pack = await evidencePack(auditor, "korea-tech-20-2026-03");
  expect(verifyPack(pack.name, pack.bytes)).toMatchObject({ faults: [], reproducedBy: 2 });
  const { indexId, through: date } = await db.levelPublication.findFirst();
  expect((await levelFile(auditor, indexId, "valuation.csv", { date })).bytes.toString()).toContain(date);
});

test("today's reviews, events, loads and levels are all named, the discarded and the withdrawn too", async () => {
  const c = await afterMarch(undefined, undefined, {
    beforeRelease: (own) => own.override("C30", "force-in"),
  });
  const { id, result } = await c.review();
  await c.amend();
  await c.override("C29", "force-in");
  await c.act("manager", "discard-review", { reason: REASON });
  await c.record({ type: "split", id: "C02", ratio: "2" });
  await c.pass();
  const closes = (date) => ({ prices: result.lines.map((line) => ({ id: line.id, date, price: 1 })) });
  for (const date of ["2026-03-23", "2026-04-01"]) await loadDaily(c.context("manager"), closes(date));
  await publishDaily(c.context("manager"));
  await loadDaily(c.context("manager"), closes("2026-04-02"));
  await c.run("manager", "withdraw-load", { load: 3, reason: REASON });
  await reviewFile(c.context("auditor"), id, "notice.pdf");
  await aDayLater(c.db);

  const own = await hashesOf(c.db);
  const strays = await litter(c.db);
  await purge(c.workspace);
  expect(await hashesOf(c.db)).toEqual(own);
  expect(JSON.parse((await c.log({ action: "purge-content" }))[0].details).hashes.sort()).toEqual(strays);
  const auditor = { ...c.context("auditor"), workspace: { ...c.workspace, blobs: blobReader(c.db) } };
  expect(verifyPack("pack.zip", (await evidencePack(auditor, id)).bytes)).toMatchObject({ faults: [] });
  expect(await verifyLog(c.db, c.workspace.notary)).toMatchObject({ intact: true });
});

onBothDatabases("a purge", (connect) => {
  test("spares content that is on its way to a transaction, and takes it once its command must have died", async () => {
    const c = await committee(await connect());
    const [early, late] = [large(), large()];
    await saveAhead(c.db, [early, late]);
    expect(await unnamedIn(c.db)).toEqual([]);
    await aDayLater(c.db);
    const survey = await surveyContent(c.db);
    expect(survey.unnamed).toHaveLength(2);

    // The same file is uploaded again, and found in place, between the survey and the purge.
    await saveAhead(c.db, [late]);
    expect(await purgeContent(c.workspace, survey)).toBeNull();
    expect(await purge(c.workspace)).toMatchObject([{ hash: early.hash }]);
    expect(await hashesOf(c.db)).toEqual([late.hash]);
    await expect(c.db.blob.deleteMany()).rejects.toThrow("append-only");
  });
});

test("nothing is purged if a command has run since the survey, or if named content cannot be read", async () => {
  const c = await committee();
  const { id: reviewId, revisionHash } = await c.open();
  const file = { name: "note.txt", bytes: Buffer.from("A made-up note.") };
  await saveBlobs(c.db, [packBytes(file.bytes)]);
  const survey = await surveyContent(c.db);
  expect(survey.unnamed).toHaveLength(1);
  await COMMANDS["add-remark"].run(
    c.context("ann"),
    { reviewId, text: REASON, files: { file } },
    randomUUID(),
  );
  expect(await purgeContent(c.workspace, survey)).toBeNull();
  expect(await unnamedIn(c.db)).toEqual([]);

  await litter(c.db);
  await behindTriggers(
    c.db,
    `UPDATE "Blob" SET gzip = (SELECT gzip FROM "Blob" WHERE hash <> '${revisionHash}' LIMIT 1) WHERE hash = '${revisionHash}'`,
  );
  await expect(surveyContent(c.db)).rejects.toThrow("has been altered");
});
