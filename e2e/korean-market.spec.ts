import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { expect } from "@playwright/test";
import { zipSync } from "fflate";
import { CASES, DATA, hasCases, hasData, NEEDS_DATA } from "../lib/testing/shared-folder";
import { button, chooseFiles, download, openTab, row, setUpWorkspace, upload } from "./support/actions";
import { test } from "./support/fixtures";

test.skip(!hasCases || !hasData, NEEDS_DATA);

test(`the Korean exchange's raw files and the ECB's rates give the independently calculated index (${NEEDS_DATA})`, async ({
  emptyWorkspace,
  dataFolder,
  visitor,
}) => {
  const [inCase, inMarkets] = [
    (name) => path.join(CASES, "korea-tech-2024-03", name),
    (name) => path.join(DATA, "markets", name),
  ];
  const expected = JSON.parse(readFileSync(inCase("case.json"), "utf8"));
  execFileSync("tar", [
    "-xf",
    inMarkets("krx-daily-2023-01-02_2024-03-29.tar.xz"),
    "-C",
    dataFolder,
    "--wildcards",
    "*20240[23]*",
  ]);
  const folder = path.join(dataFolder, "stock_data");
  const daily = {
    name: "krx-daily.zip",
    bytes: zipSync(
      Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(path.join(folder, name))])),
      { level: 1 },
    ),
  };

  const page = await visitor(emptyWorkspace);
  await setUpWorkspace(page, emptyWorkspace);
  await chooseFiles(page, "korea-tech-20", "2024-03", {
    Securities: daily,
    "Current members": inCase("members.csv"),
    "Exchange rates": inMarkets("eurofxref-hist.zip"),
    "Capping prices": daily,
  });
  await upload(page, "Securities", inMarkets("krx-icb-model-labelled.csv"));
  await button(page, "Join them into companies").click();
  await button(page, "Open the review").click();

  await openTab(page, "Ranking");
  await page.getByLabel("Show", { exact: true }).selectOption("members");
  const byRank = Object.entries(expected.ranks).sort(([, a], [, b]) => a - b);
  await expect(row(page, "Ranking", "Ranked")).toHaveText(
    byRank.map(([company, rank]) => new RegExp(`^${rank}\\D.*${company}`)),
  );

  await openTab(page, "Files");
  const weights = {};
  for (const { company, weight } of (await download(page, "Constituent file as CSV")).rows())
    weights[company] = (weights[company] ?? 0) + Number(weight);
  expect(weights).toEqual(
    Object.fromEntries(
      Object.entries(expected.weights).map(([company, weight]) => [company, expect.closeTo(weight, 9)]),
    ),
  );
});
