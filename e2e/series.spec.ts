import { expect } from "@playwright/test";
import { button, confirm, download, findReview, openTab, row, visit } from "./support/actions";
import { test } from "./support/fixtures";

test("a GEIS review is explored, accepted in bulk and released, which makes the reviews that it feeds stale", async ({
  inDemoAs,
}) => {
  const manager = await inDemoAs("Index Manager");
  const geis = await findReview(manager, "Global Equity", "Draft");

  await test.step("the funnel leads to the lines that a screen stopped, and a line to its twelve months", async () => {
    await visit(manager, `${geis}/screens`);
    const stopped = manager.getByRole("link", { name: /stopped by: Liquidity/ });
    const count = await stopped.textContent();
    await stopped.click();
    await expect(manager.getByRole("status").filter({ hasText: "companies" })).toContainText(`${count} of`);
    await row(manager, "Ranking", "Median turnover").first().getByRole("button").first().click();
    await manager.getByRole("dialog").getByText("As a table").first().click();
    await expect(manager.getByRole("table", { name: "Liquidity by month" }).getByRole("row")).toHaveCount(13);
  });

  await test.step("a cut is made, capped and downloaded", async () => {
    await visit(manager, `${geis}/sub-indices`);
    await manager.getByRole("link", { name: /^All-World/ }).click();
    await expect(manager.getByRole("heading", { name: "All-World", exact: true })).toBeVisible();
    await manager.getByRole("button", { name: "Countries All" }).click();
    await manager.getByRole("menuitemcheckbox", { name: "Japan" }).click();
    await manager.keyboard.press("Escape");
    // The menu hands the focus back a moment after it closes, which would take it from the next field.
    await expect(manager.getByRole("button", { name: "Countries Japan" })).toBeFocused();
    await manager.getByLabel("Company cap").fill("5");
    await manager.keyboard.press("Enter");
    await expect(manager.getByRole("heading", { name: "All-World, Japan, capped at 5%" })).toBeVisible();
    await button(manager, "Download").click();
    const rows = (await download(manager, "This sub-index as CSV")).rows();
    expect([
      new Set(rows.map(({ country }) => country)),
      new Set(rows.map(({ segment }) => segment)),
      rows[0].weight,
    ]).toEqual([new Set(["JP"]), new Set(["large", "mid"]), "0.05"]);
  });

  await visit(manager, geis);
  await manager.getByLabel("Kind of change").selectOption("rises");
  await button(manager, /^Accept these/).click();
  await expect(button(manager, /^Accept these/)).toBeHidden();
  await manager.getByLabel("Kind of change").selectOption("");
  await button(manager, /^Accept all/).click();
  await expect(button(manager, /^Accept all/)).toBeHidden();
  await openTab(manager, "Approval");
  await confirm(manager, button(manager, "Submit to the committee…"), "Submit");
  for (const who of ["Committee Member A", "Committee Member B"]) {
    const member = await inDemoAs(who);
    await visit(member, `${geis}/approval`);
    await confirm(member, button(member, "Approve…"), "Approve");
  }
  await visit(manager, `${geis}/approval`);
  await confirm(manager, button(manager, "Release…"), "Release");
  expect((await download(manager, "Size and fast-entry levels as CSV")).rows()).toHaveLength(8);

  await visit(manager, await findReview(manager, "CNBC", "Draft"));
  await expect(manager.getByText("This review is stale.")).toBeVisible();
  await confirm(manager, button(manager, "Bring it up to date…"), "Run it again");
  await expect(
    manager.getByRole("link", { name: /^Global Equity Index Series, .* release/ }),
  ).toHaveAttribute("href", geis);
  await openTab(manager, "Countries");
  await expect(manager.getByRole("table", { name: "Country screen" }).getByRole("row")).toHaveCount(15);
});
