import { readFileSync } from "node:fs";
import path from "node:path";
import { runReview } from "../../lib/engine/run-review";
import { engineData, readInputs } from "../../lib/snapshot/snapshot";
import { rulebooks } from "../../lib/testing/market";
import { CASES, hasCases, NEEDS_CASES } from "../../lib/testing/shared-folder";
import { BIN, median, ms, report, runNode } from "./measure";
import { timePages, withWorkspace } from "./workspace";

const caseArgs = (name) => [
  "review",
  ...JSON.parse(readFileSync(path.join(CASES, name, "case.json"), "utf8")).args,
  "--json",
];

export async function korea() {
  if (!hasCases) return report("Korean market", NEEDS_CASES);
  const folder = path.join(CASES, "korea-tech-2024-03");
  const names = {
    securities: "securities.csv",
    members: "members.csv",
    fx: "fx.csv",
    cappingPrices: "capping-prices.csv",
  };
  const files = Object.fromEntries(
    Object.entries(names).map(([input, name]) => [
      input,
      { name, bytes: readFileSync(path.join(folder, name)) },
    ]),
  );
  const compute = () =>
    runReview({
      rulebook: rulebooks.load("korea-tech-20"),
      review: "2024-03",
      ...engineData(readInputs(files).tables),
    });
  report("Korea Tech+, 2,795 listings: read the files and review", ms(await median(5, compute)));
  report(
    "Korea Tech+: the command, whole process",
    ms(await median(3, () => runNode([BIN, ...caseArgs("korea-tech-2024-03")], folder))),
  );
  await withWorkspace(async ({ page, command }) => {
    const { reviewId } = await command("open-review", { indexId: "korea-tech-20", month: "2024-03" }, files);
    await timePages(page, "Korea Tech+", `/reviews/${reviewId}`, [
      "",
      "/ranking",
      "/screens",
      "/weights",
      "/capping",
      "/approval",
      "/files",
      "/log",
    ]);
  });
}

export async function liquidity() {
  if (!hasCases) return report("ASEAN liquidity", NEEDS_CASES);
  const folder = path.join(CASES, "asean-liquidity-2024-03");
  const floor =
    'const b=require("zlib").gunzipSync(require("fs").readFileSync("volumes.csv.gz"));for(let i=0;(i=b.indexOf(10,i)+1);)';
  const least = await median(5, () => runNode(["-e", `${floor};`], folder));
  const whole = await median(5, () => runNode([BIN, ...caseArgs("asean-liquidity-2024-03")], folder));
  report(
    "ASEAN, 717,335 volumes: the command, and its ratio to start, unzip and split",
    `${ms(whole)}, ${(whole / least).toFixed(1)} times`,
  );
}
