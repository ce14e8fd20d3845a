import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { chmodSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { startPostgres } from "../../lib/testing/postgres-server";
import { newDataFolder, serve } from "../support/server";
import { checkLog, checkRecord } from "./check-record";
import { reviewRunner, setUpTeam } from "./team";

const DISK_MB = 200;

/** Fills a small disk of its own under a running server, and then makes room. Mounting one needs root on Linux. */
export async function survivesFullDisk(onServer) {
  const { folder: disk, remove } = newDataFolder();
  if (spawnSync("mount", ["-t", "tmpfs", "-o", `size=${DISK_MB}m`, "tmpfs", disk]).status !== 0) {
    remove();
    return "skipped, because a small disk cannot be mounted";
  }
  chmodSync(disk, 0o755);
  let postgres, server;
  try {
    postgres = onServer ? startPostgres(disk) : undefined;
    if (postgres === null) return "skipped, because PostgreSQL is not installed";
    const place = { folder: path.join(disk, "data"), url: postgres?.url };
    server = await serve(place.folder, { DATABASE_URL: place.url ?? "" });
    const team = await setUpTeam(server.setupLink, () => server);
    const runner = reviewRunner(team);
    await runner.until("cast-vote");

    const filler = path.join(disk, "filler");
    assert.throws(() => writeFileSync(filler, Buffer.alloc(DISK_MB * 1024 * 1024)), { code: "ENOSPC" });
    // Writes go on until the pages that the database already has are full.
    await assert.rejects(
      async () => {
        for (let step = 0; step < 100; step++) await runner.send();
      },
      { status: 503, message: /disk is full/ },
    );
    await assert.rejects(team.ann.json("/api/ready"), { status: 503, message: /disk is full/ });

    rmSync(filler);
    await runner.send();
    await runner.until("open-amendment");
    assert.deepEqual(await team.ann.json("/api/ready"), { status: "ok" });
    await checkLog(team);
    await server.stop();
    await checkRecord(place, runner.acknowledged);
    return "refused with a clear message, and recovered without a restart";
  } finally {
    await server?.stop("SIGKILL");
    postgres?.remove();
    spawnSync("umount", ["--lazy", disk]);
    remove();
  }
}
