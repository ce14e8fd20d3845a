import AxeBuilder from "@axe-core/playwright";
import { expect } from "@playwright/test";
import { button, confirm, download, findReview, visit } from "./support/actions";
import { test } from "./support/fixtures";

test("a member casts the deciding vote on a phone, and the manager releases", async ({ inDemoAs }) => {
  const member = await inDemoAs("Committee Member A", { viewport: { width: 390, height: 844 } });
  const task = (page) =>
    page
      .getByRole("region", { name: "Awaiting you" })
      .getByRole("listitem")
      .filter({ hasText: "Korea Tech+" });
  await task(member).getByRole("link", { name: "Review and vote" }).click();
  await confirm(member, button(member, "Approve…"), "Approve");
  expect(await member.evaluate(() => document.documentElement.scrollWidth)).toBe(390);

  const manager = await inDemoAs("Index Manager");
  await task(manager).getByRole("link", { name: "Release" }).click();
  await confirm(manager, button(manager, "Release…"), "Release");
  const file = await download(manager, "Constituent file as CSV");
  expect(file.name).toMatch(/^made-up-korea-tech-20-/);
  expect(new Set(file.rows().map(({ company }) => company)).size).toBe(20);
});

test("the pages have no accessibility violations in either theme", async ({ inDemoAs }) => {
  test.slow();
  const page = await inDemoAs("Index Manager");
  const draft = await findReview(page, "Southbound", "Draft");
  const overridden = await findReview(page, "Korea Tech+", "In committee");
  const geis = await findReview(page, "Global Equity", "Draft");
  const tabs = [
    ...["", "/ranking", "/capping", "/weights", "/approval", "/files", "/log"].map((tab) => draft + tab),
    ...["/ranking?q=DJP100&company=DJP100", "/screens", "/sub-indices?country=NZ"].map((tab) => geis + tab),
    `${await findReview(page, "CNBC", "Draft")}/countries`,
  ];
  const urls = [
    "/",
    "/reviews",
    "/reviews/new",
    "/rulebooks",
    "/rulebooks/korea-tech-20",
    "/indices/korea-tech-20",
    "/sign-in",
    "/committees",
    "/calendars",
    `${overridden}/data`,
    "/notices",
    "/appeals",
    `${overridden}/discretion`,
    overridden,
    ...tabs,
  ];

  async function check(name) {
    for (const colorScheme of ["light", "dark"]) {
      await page.emulateMedia({ colorScheme });
      await expect(page.locator("html")).toHaveClass(new RegExp(`\\b${colorScheme}\\b`));
      // Only colours differ between the themes.
      const axe = new AxeBuilder({ page }).setLegacyMode();
      const { violations } = await (colorScheme === "dark" ? axe.withRules("color-contrast") : axe).analyze();
      expect
        .soft(
          violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
          `${name}, ${colorScheme}`,
        )
        .toEqual([]);
    }
  }
  for (const url of urls) {
    await visit(page, url);
    await check(url);
  }

  await visit(page, draft);
  await page
    .getByRole("table", { name: "Additions and deletions" })
    .getByRole("cell")
    .getByRole("button")
    .first()
    .click();
  await expect(page.getByRole("table", { name: "Rules applied to the company" })).toBeVisible();
  await check("a company");
  await button(page.getByRole("dialog"), "Force out…").click();
  await expect(page.getByRole("table", { name: "New weights" })).toBeVisible();
  await check("an override");
});
