import { expect } from "@playwright/test";
import { button, confirm, download, signedIn, visit } from "./support/actions";
import { test } from "./support/fixtures";

test("a member casts the deciding vote on a phone, and the manager releases", async ({
  demo,
  visitor,
  inDemoAs,
}) => {
  const member = await visitor(demo, { viewport: { width: 390, height: 844 } });
  await visit(member, "/");
  await button(member, "Demo Committee Member A").click();
  await signedIn(member);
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
