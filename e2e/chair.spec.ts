import { expect } from "@playwright/test";
import { button, confirm, download, openTab, row, signedIn, visit } from "./support/actions";
import { test } from "./support/fixtures";
import { expectNothingClipped } from "./support/layout";

test("the chair reads a review and casts the deciding vote on a phone, and the manager releases", async ({
  demo,
  visitor,
  inDemoAs,
}) => {
  const chair = await visitor(demo, { viewport: { width: 390, height: 844 } });
  await visit(chair, "/");
  await button(chair, "Demo Committee Member A").click();
  await signedIn(chair);
  const tasks = (page) => page.getByRole("region", { name: "Awaiting you" }).getByRole("listitem");
  const task = (page) => tasks(page).filter({ hasText: "Korea Tech+ 20 Capped," });
  const part = (name) => chair.getByRole("region", { name: "Brief" }).getByRole("group", { name });

  await test.step("the inbox is in the order of its deadlines, and marks the departure", async () => {
    const dates = (await tasks(chair).allInnerTexts())
      .flatMap((text) => /ue by (\d+ \w+ \d+)/.exec(text)?.[1] ?? [])
      .map(Date.parse);
    expect(dates.length).toBeGreaterThan(2);
    expect(dates).toEqual(dates.toSorted((a, b) => a - b));
    await expect(task(chair)).toContainText("Departs from the rules");
    await expect(row(chair, "Indices", "CNBC Asia 100")).toContainText(/Running\s*[\d,]+\.\d\d USD/);
    await expectNothingClipped(chair);
    await task(chair).getByRole("link", { name: "Review and vote" }).click();
  });

  await test.step("the brief and the changes give the decided result, with the vote in reach", async () => {
    await expect(part("Your part")).toContainText(/Review and vote.*ue by .*2 of 3 approvals/);
    await expect(part("What changes")).toContainText(/1 addition.*1 deletion/);
    await expect(part("Departures")).toContainText(
      /Forced out .*An agreed cash takeover.*As a result, .* stays/,
    );
    await expect(button(chair, "Approve…")).toBeInViewport({ ratio: 1 });
    await expect(chair.getByRole("navigation", { name: "Review" }).getByRole("link")).toHaveCount(6);
    const cells = row(chair, "Additions and deletions", "Forced out").getByRole("cell");
    await expect(cells.nth(1)).toHaveText("Stays out");
    await expect(cells.filter({ hasText: /^Enters$/ })).toHaveCount(0);
    await expect(chair.getByRole("table", { name: "Close calls" })).toBeVisible();
    await expectNothingClipped(chair);
  });
  const brief = chair.url();
  const company = row(chair, "Additions and deletions", "Forced out").getByRole("button").first();
  const name = await company.locator("span").first().innerText();

  await test.step("Back closes a company's sheet, and closing it leaves no step behind", async () => {
    for (const close of [() => chair.goBack(), () => button(chair, "Close").click()]) {
      await company.click();
      await expect(chair.getByRole("table", { name: "Rules applied to the company" })).toBeVisible();
      await close();
      await expect(chair.getByRole("dialog")).toBeHidden();
      await expect(chair).toHaveURL(brief);
    }
    await chair.goBack();
    await expect(task(chair)).toBeVisible();
    await chair.goForward();
  });

  await test.step("the workings are a click away, and no page hides a word", async () => {
    await chair.getByRole("link", { name: /^Capping/ }).click();
    await expect(chair.getByRole("table", { name: "Capping factors" })).toBeVisible();
    await expectNothingClipped(chair);
    for (const page of ["Ranking", "Log", "Approval", "What if"]) {
      await openTab(chair, page);
      await expectNothingClipped(chair);
    }
    await chair.getByLabel("Company or line").fill(name);
    await chair.getByLabel("Move, in %").fill("5");
    await button(chair, "Try it").click();
    await expect(chair.getByText(`${name} rises by 5%`)).toBeVisible();
  });

  await test.step("a cancelled dialog starts afresh, and an approval shows its notices", async () => {
    await openTab(chair, "Brief");
    await button(chair, "Approve…").click();
    await chair.getByLabel("Comment").fill("Not this.");
    await button(chair, "Cancel").click();
    await button(chair, "Approve…").click();
    await expect(chair.getByLabel("Comment")).toHaveValue("");
    await expect(chair.getByRole("dialog")).toContainText("subject of an agreed cash offer");
    await button(chair, "Approve").click();
    await expect(part("Your part")).toContainText("You have approved");
  });

  const manager = await inDemoAs("Index Manager");
  await task(manager).getByRole("link", { name: "Release" }).click();
  await confirm(manager, button(manager, "Release…"), "Release");
  const file = await download(manager, "Constituent file as CSV");
  expect(file.name).toMatch(/^made-up-korea-tech-20-/);
  expect(new Set(file.rows().map(({ company }) => company)).size).toBe(20);

  await test.step("on a laptop, the wide tables keep every column in view", async () => {
    await manager.setViewportSize({ width: 1280, height: 720 });
    for (const address of [`${brief}/weights`, "/indices/korea-tech-20"]) {
      await visit(manager, address);
      await expectNothingClipped(manager);
    }
  });
});
