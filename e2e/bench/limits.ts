import { spawnSync } from "node:child_process";
import { appendFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { MAX_ROWS, MAX_VOLUME_ROWS } from "../../lib/intake/limits";
import { addDays } from "../../lib/market/calendar-date";
import { newDataFolder } from "../support/server";
import { BIN, median, ms, report, runNode } from "./measure";

/** Files that are exactly at the limits on rows, and then just past them. */
export async function limits() {
  const { folder, remove } = newDataFolder();
  const at = (name) => path.join(folder, name);
  const lines = (count, row) => Array.from({ length: count }, (_, number) => `${row(number)}\n`).join("");
  const securities = (count) =>
    `id,name,country,currency,price,shares\n${lines(count, (number) => `L${number},Name ${number},KR,USD,12.5,${1e6 + number}`)}`;
  writeFileSync(at("long.csv"), securities(MAX_ROWS));
  writeFileSync(at("short.csv"), securities(30));
  // No one file may hold them all.
  const volumes = ["1.csv", "2.csv", "3.csv", "4.csv"];
  for (const name of volumes) writeFileSync(at(name), "id,date,volume\n");
  for (let day = 0; day < 500; day++) {
    const date = addDays("2024-10-01", day);
    appendFileSync(
      at(volumes[Math.floor(day / 125)]),
      lines(MAX_VOLUME_ROWS / 500, (number) => `L${number},${date},900`),
    );
  }

  const review = ["review", "korea-tech-20", "--review", "2026-03", "--securities", "short.csv"];
  const runs = [
    ["500,000 lines", "long.csv", ["read", "securities", "long.csv"]],
    ["60 million volumes", "4.csv", [...review, ...volumes.flatMap((name) => ["--volumes", name])]],
  ];
  for (const [what, file, args] of runs) {
    let peak;
    report(
      `${what}: read, and peak memory`,
      `${ms(await median(1, () => (peak = runNode([BIN, ...args], folder))))}, ${peak} MB`,
    );
    appendFileSync(at(file), "A,B,C\n".repeat(5));
    const time = await median(1, () => {
      const { stderr } = spawnSync(process.execPath, [BIN, ...args], { cwd: folder, encoding: "utf8" });
      if (!stderr.includes("which is the limit")) throw new Error(stderr.slice(0, 500));
    });
    report(`${what} and five more: refused`, ms(time));
  }
  remove();
}
