// npm run test:faults -- [kills] [embedded | server]
import assert from "node:assert/strict";
import { verifyPack } from "../../lib/evidence/verify-pack";
import { buildApp } from "../../lib/setup/build-app.js";
import { buildCommandLine } from "../../lib/setup/build-command-line.js";
import { startPostgres } from "../../lib/testing/postgres-server";
import { newDataFolder } from "../support/server";
import { survivesFullDisk } from "./full-disk";
import { survivesKills, TARGETS } from "./kills";
import { REVIEW_ID } from "./team";

const [count = "100", only] = process.argv.slice(2);
const targets = Array.from({ length: Number(count) }, (_, kill) => TARGETS[kill % TARGETS.length]);
const progress = (landed) => console.error(JSON.stringify(landed));
async function atEnd({ manager }, runner) {
  await runner.until("open-amendment");
  const pack = await manager.request(`/api/reviews/${REVIEW_ID}/evidence`);
  assert.deepEqual((await verifyPack("pack.zip", Buffer.from(await pack.arrayBuffer()))).faults, []);
}

await buildCommandLine();
await buildApp();

const databases = only ? [only] : ["embedded", "server"];
for (const database of targets.length > 0 ? databases : []) {
  const postgres = database === "server" ? startPostgres() : undefined;
  if (postgres === null) continue;
  const { folder, remove } = newDataFolder();
  try {
    console.log(
      `${database}, ${count} kills:`,
      await survivesKills({ folder, url: postgres?.url }, targets, { progress, atEnd }),
    );
  } finally {
    postgres?.remove();
    remove();
  }
}
for (const database of databases)
  console.log(`${database}, full disk: ${await survivesFullDisk(database === "server")}`);
