import { cpSync, readFileSync } from "node:fs";
import path from "node:path";
import { gunzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { connectEmbedded } from "../../db/connect";
import { verifyPack } from "../../evidence/verify-pack";
import { verifyLog } from "../../ledger/verify-log";
import { changeRows } from "../../queries/revision/changes-view";
import { evidencePack, reviewFile } from "../../papers/review-downloads";
import { listReviews } from "../../queries/reviews/review-list";
import { ROOT } from "../../setup/step.js";
import {
  closedAfterTest,
  MIGRATIONS,
  scratchFolder,
  scratchNotary,
  withBareDatabase,
} from "../../testing/databases";
import { pdfPages } from "../../testing/pdf";
import { rulebooks } from "../../testing/market";
import { approveAgain } from "../../testing/version-2";
import { arithmeticOf } from "../../versions/arithmetic-of";
import { loadReview } from "../reviews/load-review";
import { currentRulebook } from "../rulebooks/current-rulebook";
import { openWorkspace } from "../workspace";

/** Builds a database as the release that wrote the fixture left it, then opens it as today's would. */
async function openStored(fixture) {
  const { migrations, tables } = JSON.parse(
    gunzipSync(readFileSync(path.join(ROOT, "e2e/fixtures", fixture))),
  );
  const [folder, earlier] = [await withBareDatabase(scratchFolder()), scratchFolder()];
  for (const name of migrations)
    cpSync(path.join(MIGRATIONS, name), path.join(earlier, name), { recursive: true });
  const old = await connectEmbedded(folder, earlier);
  for (const [table, rows] of Object.entries(tables)) {
    const insert = `INSERT INTO "${table}" SELECT * FROM json_populate_recordset(NULL::"${table}", $1::text::json)`;
    await old.db.$executeRawUnsafe(insert, JSON.stringify(rows));
  }
  await old.close();
  return {
    tables,
    workspace: await openWorkspace(
      closedAfterTest(await connectEmbedded(folder, MIGRATIONS)),
      rulebooks,
      false,
      scratchNotary(),
    ),
  };
}

test("a workspace of the first format opens whole, replays, and carries on", async () => {
  const { tables, workspace } = await openStored("workspace-v1.json.gz");
  const context = { workspace, actor: await workspace.db.user.findUnique({ where: { id: "manager" } }) };
  const packOf = async (id) => verifyPack("pack.zip", (await evidencePack(context, id)).bytes);
  expect(await verifyLog(workspace.db, workspace.notary)).toMatchObject({ intact: true });
  expect(await workspace.db.ledgerEntry.count()).toBe(tables.LedgerEntry.length);
  expect(await listReviews(context)).toMatchObject([
    { month: "2026-09", stage: "in-committee" },
    { month: "2026-03", stage: "effective", overrides: 1 },
  ]);
  expect((await currentRulebook(workspace, "southbound-tech-20")).assumptions.ties).toBe("company-id");

  const released = await loadReview(workspace, "korea-tech-20-2026-03");
  expect(changeRows(released).map(({ company }) => company)).toContain("C14");
  expect((await reviewFile(context, released.id, "constituents.csv")).bytes.toString()).toContain(
    released.revisionHash,
  );
  const late = async (file) => (await reviewFile(context, released.id, file)).bytes;
  expect((await late("ftse-style.csv")).toString()).toContain(released.revisionHash);
  expect((await pdfPages(await late("committee-pack.pdf")))[0]).toContain("Final. Released on");
  await expect(late("notice.pdf")).rejects.toThrow("released before notices were kept");
  const { manifest: revision } = released;
  const stored = {};
  for (const [name, { table }] of Object.entries(revision.inputs))
    stored[name] = await workspace.blobs.bytes(table);
  const rulebook = await workspace.blobs.bytes(revision.rulebook);
  const replayed = arithmeticOf(revision.engine).replayReview({ revision, rulebook, tables: stored });
  expect(JSON.parse(JSON.stringify(replayed))).toMatchObject(released.result);
  expect(await packOf(released.id)).toMatchObject({
    faults: [],
    replayedLines: 20,
    madeBy: 1,
    reproducedBy: 2,
  });

  const open = await loadReview(workspace, "korea-tech-20-2026-09");
  expect([open.tally.approvers, open.committee.series]).toEqual([["ann"], "Asia Tech+"]);
  expect(open.stale).toContain("upgrade of the arithmetic from version 1");
  const act = await approveAgain(workspace, open.id);
  await act("manager", "release-review");
  expect((await loadReview(workspace, open.id)).state).toBe("released");
  expect(await packOf(open.id)).toMatchObject({ faults: [], replayedLines: 20 });
  expect(await verifyLog(workspace.db, workspace.notary)).toMatchObject({ intact: true });
});
