import { readFileSync } from "node:fs";
import path from "node:path";
import { expect } from "@playwright/test";
import { CASES, hasCases, NEEDS_CASES } from "../lib/testing/shared-folder";
import { download, openReview, openTab, row, setUpWorkspace } from "./support/actions";
import { test } from "./support/fixtures";

test.skip(!hasCases, NEEDS_CASES);

test(`every Korean listing of March 2024 gives the independently calculated index (${NEEDS_CASES})`, async ({
  emptyWorkspace,
  visitor,
}) => {
  const file = (name) => path.join(CASES, "korea-tech-2024-03", name);
  const expected = JSON.parse(readFileSync(file("case.json"), "utf8"));
  const page = await visitor(emptyWorkspace);
  await setUpWorkspace(page, emptyWorkspace);
  await openReview(page, "korea-tech-20", "2024-03", {
    Securities: file("securities.csv"),
    "Current members": file("members.csv"),
    "Exchange rates": file("fx.csv"),
    "Capping prices": file("capping-prices.csv"),
  });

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
