import { statSync } from "node:fs";
import path from "node:path";
import { PGlite } from "@electric-sql/pglite";
import { hashEntry } from "../../lib/ledger/entry";
import { openNotary } from "../../lib/ledger/notary";
import { visit } from "../support/actions";
import { ms, percentile, report, timed } from "./measure";
import { timePages, withWorkspace } from "./workspace";

const ENTRIES = 1_000_000;
const SIGNED_EVERY = 20;

/** Made straight in the database, since so many commands would take a day. */
async function fill(folder) {
  const database = await PGlite.create(path.join(folder, "database"));
  const notary = openNotary(folder);
  const insert = (table, rows) =>
    database.query(`INSERT INTO "${table}" SELECT * FROM json_populate_recordset(null::"${table}", $1)`, [
      rows,
    ]);
  let [last] = (await database.query(`SELECT * FROM "LedgerEntry" ORDER BY seq DESC LIMIT 1`)).rows;
  while (last.seq < ENTRIES) {
    const entries = [];
    while (entries.length < 10_000 && last.seq < ENTRIES) entries.push((last = entryAfter(last)));
    const checkpoints = entries
      .filter(({ seq }) => seq % SIGNED_EVERY === 0)
      .map((entry) => notary.checkpoint(entry, new Date(entry.at)));
    await insert("LedgerEntry", entries);
    await insert("Checkpoint", checkpoints);
    checkpoints.forEach(notary.witness);
  }
  await database.exec("ANALYZE");
  await database.close();
}

function entryAfter({ seq: before, hash: previousHash }) {
  const seq = before + 1;
  const entry = {
    seq,
    at: "2026-03-09T09:00:00.000Z",
    actorId: `person-${seq % 50}`,
    actorName: `Person ${seq % 50}`,
    action: "accept-change",
    summary: "Accepted a made-up change",
    indexId: null,
    reviewId: `review-${Math.floor(seq / 2000)}`,
    company: `C${seq % 20_000}`,
    companyName: `Company ${seq % 20_000}`,
    clause: `7.${seq % 40}`,
    reason: null,
    before: null,
    after: null,
    details: "{}",
    previousHash,
  };
  return { ...entry, hash: hashEntry(entry) };
}

async function verify(page) {
  await visit(page, "/log");
  const served = [];
  let ended = false;
  const [took] = await timed(1, async () => {
    await page.getByRole("button", { name: "Verify" }).click();
    const shown = page
      .getByText("The chain is intact")
      .waitFor({ timeout: 600_000 })
      .finally(() => (ended = true));
    const reading = async () => {
      while (!ended) served.push(...(await timed(1, () => page.request.get("/log"))));
    };
    await Promise.all([shown, reading()]);
  });
  report(
    "Verifying it while its page is read without pause; that page",
    `${ms(took)}; ${ms(percentile(served, 0.95))}`,
  );
}

async function downloadAll(page) {
  await visit(page, "/log");
  let file;
  const [took] = await timed(1, async () => {
    const saving = page.waitForEvent("download", { timeout: 600_000 });
    await page.getByRole("link", { name: "Download every match" }).click();
    file = await (await saving).path();
  });
  report("Downloading all of it", `${ms(took)}, ${Math.round(statSync(file).size / 1e6)} MB`);
}

export async function log() {
  await withWorkspace(async ({ page, restart }) => {
    await restart(fill);
    await timePages(page, "A log of a million entries", "/log", [
      "",
      "?page=15000",
      "?clause=7.3",
      "?about=company%201234",
      "?person=person-7",
      "?from=2026-03-09&to=2026-03-09",
      "?kind=voting",
      "?departures=only",
    ]);
    await downloadAll(page);
    await verify(page);
  });
}
