import { readFileSync } from "node:fs";
import path from "node:path";
import { gunzipSync } from "node:zlib";
import { unzipSync } from "fflate";
import { expect, test } from "vitest";
import { verifyAnyPack } from "../evidence/verify-claim";
import { verifyPack } from "../evidence/verify-pack";
import { verifyLog } from "../ledger/verify-log";
import { membershipOn } from "../queries/indices/membership";
import { minutesFile } from "../queries/meetings/minutes";
import { evidenceOf } from "../papers/evidence-downloads";
import { evidencePack, reviewFile } from "../papers/review-downloads";
import { pdfPages } from "../testing/pdf";
import { upgradedWorkspace, VERSION_2 } from "../testing/version-2";

test("the workspace that version 2 left opens with its whole record", async () => {
  const { workspace, db, context } = await upgradedWorkspace();
  const rows = gunzipSync(readFileSync(path.join(VERSION_2, "workspace.backup")))
    .toString()
    .split("\n");
  const entries = rows.filter((row) => /^\{"seq":\d+,.*"action":/.test(row)).map((row) => JSON.parse(row));
  expect(await verifyLog(db, workspace.notary)).toMatchObject({ intact: true, entries: entries.length });
  expect((await db.ledgerEntry.findMany({ orderBy: { seq: "asc" } })).map(({ hash }) => hash)).toEqual(
    entries.sort((a, b) => a.seq - b.seq).map(({ hash }) => hash),
  );
  expect((await minutesFile(context("auditor"), 1)).bytes.toString()).toContain(
    "Present: ann, ben, cat (chair)",
  );

  const held = async (index, date) =>
    new Map((await membershipOn(workspace, index, date)).lines.map((line) => [line.id, line]));
  const [before, after] = [
    await held("korea-tech-20", "2026-03-26"),
    await held("korea-tech-20", "2026-03-31"),
  ];
  expect([before.get("C02").shares, after.get("C02").shares]).toEqual(["9998", String(9998 * 5)]);
  expect([before.has("C05"), after.has("C05"), after.has("C22"), after.has("C18")]).toEqual([
    true,
    false,
    true,
    false,
  ]);
  const names = [...(await held("asia-top-capped", "2026-04-01")).values()].map(({ name }) => name);
  expect([names.length, names.includes("Belenva Land"), names.includes("Quoranno Foods")]).toEqual([
    30,
    true,
    false,
  ]);
});

test("each review that version 2 released gives the same files, its papers, and a pack that verifies", async () => {
  const { context } = await upgradedWorkspace();
  for (const name of ["geis", "cnbc-asia-100", "asean-40", "asia-top-capped", "korea-tech-20-amended"]) {
    const id = `${name.replace("-amended", "")}-2026-03`;
    const file = async (wanted) => Buffer.from((await reviewFile(context("auditor"), id, wanted)).bytes);
    const kept = Object.entries(unzipSync(readFileSync(path.join(VERSION_2, `${name}.zip`))));
    const released = kept.filter(([place]) => place.startsWith("released/"));
    expect(released.length).toBeGreaterThan(5);
    for (const [place, bytes] of released)
      expect((await file(path.basename(place))).equals(bytes), place).toBe(true);
    expect((await pdfPages(await file("committee-pack.pdf")))[0], id).toContain("Final. Released on");
    expect((await pdfPages(await file("notice.pdf")))[0], id).toContain("March 2026");
    const pack = await evidencePack(context("auditor"), id);
    expect(verifyPack(pack.name, pack.bytes), id).toMatchObject({ faults: [], reproducedBy: 2 });
  }
});

test("the levels that version 2 published have packs that it replays, and its treatments have none", async () => {
  const { db, context } = await upgradedWorkspace();
  const packOf = async (action) => {
    const { seq } = await db.ledgerEntry.findFirst({ where: { action }, orderBy: { seq: "asc" } });
    return evidenceOf(context("auditor"), { entry: String(seq) });
  };
  for (const action of ["publish-levels", "release-recalculation"]) {
    const { name, bytes } = await packOf(action);
    expect(await verifyAnyPack(name, bytes), action).toMatchObject({ faults: [], reproducedBy: 2 });
  }
  await expect(packOf("release-event")).rejects.toThrow("released nothing that has an evidence pack");
});
