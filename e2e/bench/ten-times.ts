import { writeFileSync } from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { csv } from "../../lib/demo/data/made-up-market";
import { readInputs } from "../../lib/snapshot/snapshot";
import { newDataFolder } from "../support/server";
import { worldOf } from "./global";
import { BIN, median, ms, report, runNode } from "./measure";

const CUT_OFF = "2025-12-31";
const LINES_IN_A_FILE = 20_000;

/** The same GEIS review from files at 20,000 lines and at 200,000, each with a year of volumes. */
export async function tenTimes() {
  const [one, ten] = [await reviewOf(20_000), await reviewOf(200_000)];
  report("GEIS, 20,000 lines and 5 million volumes", `${ms(one.time)}, ${one.peak} MB`);
  report("GEIS, 200,000 lines and 50 million volumes", `${ms(ten.time)}, ${ten.peak} MB`);
  report(
    "Ten times the size: times the time, and times the memory",
    `${(ten.time / one.time).toFixed(1)}, ${(ten.peak / one.peak).toFixed(1)}`,
  );
}

async function reviewOf(lines) {
  const world = worldOf(lines);
  const { folder, remove } = newDataFolder();
  const args = [BIN, "review", "geis", "--review", "2026-03", "--json"];
  const give = (input, name, bytes) => {
    writeFileSync(path.join(folder, name), bytes);
    args.push(`--${input}`, name);
  };

  const securities = world.securities(2, CUT_OFF);
  const ids = readInputs({ securities }).tables.securities.rows.map(({ id }) => id);
  const members = ids.filter((_, place) => place % 3 === 0).map((id) => ({ id, segment: "small" }));
  give("securities", "securities.csv", securities.bytes);
  give("members", "members.csv", csv("members.csv", members).bytes);
  give("fx", "fx.csv", world.rates().bytes);
  for (let from = 0; from < ids.length; from += LINES_IN_A_FILE) {
    const some = new Set(ids.slice(from, from + LINES_IN_A_FILE));
    const { bytes } = world.volumes(2, "2025-01-01", CUT_OFF, some);
    give("volumes", `volumes-${from}.csv.gz`, gzipSync(bytes, { level: 1 }));
  }

  let peak;
  const time = await median(1, () => (peak = runNode(args, folder)));
  remove();
  return { time, peak };
}
