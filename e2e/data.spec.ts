import { expect } from "@playwright/test";
import { csv, ladder } from "../lib/testing/market";
import { expectAccessible } from "./support/accessibility";
import { button, confirm, upload, visit } from "./support/actions";
import { test } from "./support/fixtures";

test("a difference is confirmed in a click, another is dismissed, and a file is dated by its name and withdrawn", async ({
  inDemoAs,
}) => {
  const page = await inDemoAs("Index Manager");
  await visit(page, "/data");
  const differences = page.getByRole("region", { name: "Differences from the holdings" });
  await expect(differences.getByText("Suggested: Share change")).toHaveCount(2);
  await expectAccessible(page);
  await differences
    .getByRole("button", { name: /^Confirm for/ })
    .first()
    .click();
  await expect(differences.getByText("Suggested: Share change")).toHaveCount(1);
  await confirm(
    page,
    differences.getByRole("button", { name: /^Dismiss for/ }).first(),
    "Dismiss it",
    "The vendor has this one wrong.",
  );
  await expect(differences.getByRole("listitem")).toHaveCount(1);

  await button(page, "Load data…").click();
  await upload(page, "Securities", csv("market_20150601.csv", ladder(30)));
  await button(page, "Load").click();
  const load = page
    .getByRole("region", { name: "Loads" })
    .getByRole("listitem")
    .filter({ hasText: "market_20150601.csv" });
  await expect(load).toContainText("Securities, 1 Jun 2015");
  await confirm(
    page,
    load.getByRole("button", { name: /^Withdraw/ }),
    "Withdraw it",
    "It is of another market.",
  );
  await expect(load).toContainText("Withdrawn");
});
