import { expect } from "@playwright/test";
import { expectAccessible } from "./support/accessibility";
import { button, confirm, row, upload, visit } from "./support/actions";
import { test } from "./support/fixtures";

const INDEX = "made-up-nordic-25";

test("a parallel run names the line that differs, and a corrected opening goes through the committee", async ({
  inDemoAs,
}) => {
  const page = await inDemoAs("Index Manager");
  await visit(page, `/levels/${INDEX}`);
  await expect(page.getByText("Price return, SEK", { exact: true })).toBeVisible();
  await expect(page.getByText(/^Imported history, up to/)).toBeVisible();

  const address = `/indices/${INDEX}/moving-in`;
  await visit(page, address);
  await expect(row(page, "Lines that explain the difference", "MN04")).toContainText("Shares:");
  await page.getByRole("table", { name: "Differences by day" }).getByRole("link").last().click();
  await expect(row(page, "Lines that explain the difference", "MN07")).toContainText("Price:");

  const given = await page.getByRole("link", { name: /made-up-members.csv/ }).getAttribute("href");
  const members = await (await page.request.get(given)).text();
  await button(page, "Correct…").click();
  await upload(page, "Members", { name: "members.csv", bytes: members.replace("0.4213577", "a third") });
  await page.getByLabel("What was wrong").fill("The old system's file had an earlier factor.");
  await button(page, "Put to the committee").click();
  await expect(page.getByRole("dialog")).toContainText("is not a number");
  await upload(page, "Members", { name: "members.csv", bytes: members.replace("0.4213577", "0.4213588") });
  await button(page, "Put to the committee").click();
  await expect(page.getByText("capping factor from 0.4213577 to 0.4213588")).toBeVisible();
  await expect(button(page, "Release…")).toBeDisabled();

  for (const who of ["Committee Member A", "Committee Member B"]) {
    const member = await inDemoAs(who);
    await visit(member, address);
    await confirm(member, button(member, "Approve…"), "Approve");
    if (who.endsWith("A")) continue;
    await expect(member.locator("[data-sonner-toast]")).toHaveCount(0);
    await expectAccessible(member);
  }
  await visit(page, address);
  await confirm(page, button(page, "Release…"), "Release");
  await expect(row(page, "Opening: members", "MN01")).toContainText("0.4213588");
  await visit(page, `/levels/${INDEX}`);
  await expect(page.getByRole("link", { name: "Compare old and new" })).toBeVisible();
});
