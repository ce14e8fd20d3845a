import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import path from "node:path";
import { expect } from "@playwright/test";
import { sha256 } from "../lib/ledger/hash";
import { ROOT } from "../lib/setup/step.js";
import { button, confirm, openTab, signedIn, visit } from "./support/actions";
import { test } from "./support/fixtures";
import { serve, serverSettings } from "./support/server";

const VERSION_2 = path.join(ROOT, "e2e/fixtures/version-2");
const SIGNER = "35d20d2464c301180699454b46ea6eecfc03fd3f398520fd8c167275fd2061ca";

let server;
test.afterEach(() => server?.stop());

test("a workspace that version 2 left shows whole, serves its valuations, and brings its open review up to date", async ({
  dataFolder,
  visitor,
}) => {
  const restore = ["restore", path.join(VERSION_2, "workspace.backup"), "--data", dataFolder];
  execFileSync(process.execPath, [path.join(ROOT, "lib/cli/groundwork.js"), ...restore], {
    env: serverSettings(),
  });
  // The backup has no key, so the server must be told to trust the one that signed its log.
  server = await serve(dataFolder, { GROUNDWORK_EARLIER_KEYS: SIGNER });
  const page = await visitor(server);
  await visit(page, "/sign-in");
  await page.getByLabel("E-mail address").fill("manager@example.test");
  await page.getByLabel("Password", { exact: true }).fill("a made-up password");
  await button(page, "Sign in").click();
  await signedIn(page);

  // Between them these two have every tab. The fixture fails the test on any error in a page.
  const seen = new Set();
  for (const index of ["cnbc-asia-100", "asia-top-capped"]) {
    await visit(page, `/reviews/${index}-2026-03`);
    await expect(page.getByText("the revision from version 2")).toBeVisible();
    const nav = page.getByRole("navigation", { name: "Review" });
    const links = () => nav.getByRole("link").evaluateAll((all) => all.map(({ href }) => href));
    // A place shows its pages once it is open, so the places are visited in both reviews.
    const places = await links();
    const tabs = new Set(places);
    for (const tab of tabs) {
      if (seen.has(path.basename(tab)) && !places.includes(tab)) continue;
      seen.add(path.basename(tab));
      await visit(page, tab);
      await expect(nav, tab).toBeVisible();
      await expect(page.getByText("This page could not be shown"), tab).toBeHidden();
      for (const link of await links()) tabs.add(link);
    }
    expect(tabs.size).toBeGreaterThan(8);
  }

  await visit(page, "/levels/korea-tech-20/versions");
  await expect(page.getByText("Worked out by version 2 of the arithmetic.")).toHaveCount(2);
  const served = readFileSync(path.join(VERSION_2, "level-files.csv"), "utf8");
  const valuation = await page.request.get(
    "/api/levels/korea-tech-20/valuation.csv?version=1&date=2026-04-02",
  );
  expect(served).toContain(`korea-tech-20,1,valuation.csv,2026-04-02,${sha256(await valuation.body())}`);

  await visit(page, "/reviews/korea-tech-20-2026-09");
  await expect(
    page
      .getByRole("group", { name: "Your part" })
      .getByText("before the upgrade of the arithmetic from version 2"),
  ).toBeVisible();
  await confirm(page, button(page, "Bring it up to date…"), "Run it again");
  await expect(page.getByText("This review is stale.")).toBeHidden();
  await openTab(page, "Approval");
  await expect(page.getByText("An upgrade of the arithmetic voided 1 approval.")).toBeVisible();
  await openTab(page, "Log");
  await expect(page.getByText("The upgrade voided 1 vote")).toBeVisible();
});
