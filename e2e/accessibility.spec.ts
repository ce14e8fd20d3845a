import { expect } from "@playwright/test";
import { expectAccessible } from "./support/accessibility";
import { button, findReview, ready, visit } from "./support/actions";
import { test } from "./support/fixtures";
import { addressOf, PAGES, routeOf } from "./support/routes";

test("every page is free of accessibility violations in both themes", async ({ inDemoAs }) => {
  test.setTimeout(PAGES.length * 20_000);
  const manager = await inDemoAs("Index Manager");
  const admin = await inDemoAs("Administrator");
  const subscriber = await inDemoAs("Subscriber");
  const draft = await findReview(manager, "Southbound", "Draft");
  const overridden = await findReview(manager, "Korea Tech+", "In committee");
  const geis = await findReview(manager, "Global Equity", "Draft");

  // Addresses at which a page shows more than it does at the first link to it. Any other page needs no line here.
  const examples = [
    draft,
    `${draft}/ranking`,
    ...["", "/data", "/discretion"].map((tab) => overridden + tab),
    ...["/ranking?q=DJP100&company=DJP100", "/screens", "/sub-indices?country=NZ"].map((tab) => geis + tab),
    `${await findReview(manager, "CNBC", "Draft")}/countries`,
    "/rulebooks/korea-tech-20",
    "/indices/korea-tech-20",
    "/indices/korea-tech-20/history?if=rule:22:selection.count",
    `${overridden}/what-if?if=rule:22:selection.count`,
    `${geis}/trades`,
    "/events/4",
    "/companies?id=DJP100",
    "/meetings/1?at=3",
  ];

  const unchecked = new Set(PAGES);
  const links = [];
  async function check(url) {
    let page = url.startsWith("/subscriptions") ? subscriber : manager;
    let answer = await page.goto(url);
    if (answer.status() === 403) answer = await (page = admin).goto(url);
    expect(answer.status(), `${url} must show its page, or another example must`).toBe(200);
    await ready(page);
    if (url.includes("company="))
      await expect(page.getByRole("table", { name: "Rules applied to the company" })).toBeVisible();
    await expectAccessible(page, url);
    unchecked.delete(routeOf(url));
    links.push(...(await page.locator("a[href^='/']").evaluateAll((all) => all.map((a) => a.pathname))));
  }

  for (const url of examples) await check(url);
  while (unchecked.size > 0) {
    const [route] = unchecked;
    const linked = links.find((url) => unchecked.has(routeOf(url)));
    await check(linked ?? addressOf(route, { "/reviews/[id]": draft }));
    if (!linked) unchecked.delete(route);
  }

  await visit(manager, draft);
  await button(manager, "Search").click();
  await expect(manager.getByRole("option", { name: "Overview" })).toBeVisible();
  await expectAccessible(manager, "the search");
  await manager.keyboard.press("Escape");
  await manager
    .getByRole("table", { name: "Additions and deletions" })
    .getByRole("cell")
    .getByRole("button")
    .first()
    .click();
  await expect(manager.getByRole("table", { name: "Rules applied to the company" })).toBeVisible();
  await expectAccessible(manager, "a company");
  await button(manager.getByRole("dialog"), "Force out…").click();
  await expect(manager.getByRole("table", { name: "New weights" })).toBeVisible();
  await expectAccessible(manager, "an override");
});
