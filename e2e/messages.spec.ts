import { expect } from "@playwright/test";
import { button, confirm, row, visit } from "./support/actions";
import { test } from "./support/fixtures";

// This server runs no worker, so nothing leaves it.
test("an administrator adds, tests and removes a webhook, and turns off their e-mail", async ({
  inDemoAs,
}) => {
  const page = await inDemoAs("Administrator");
  await visit(page, "/messages");
  await button(page, "Add a webhook…").click();
  await page.getByLabel("Name", { exact: true }).fill("Fund desk");
  await page.getByLabel("URL").fill("http://127.0.0.1/in");
  await button(page, "Add the webhook").click();
  await expect(page.getByText("The address is not a public one.")).toBeVisible();
  await page.getByLabel("URL").fill("https://hooks.example.test/in");
  await button(page, "Add the webhook").click();
  await expect(page.getByLabel("Signing secret", { exact: true })).toHaveValue(/^whsec_/);
  await button(page, "Done").click();

  await confirm(page, button(page, "Send a test…"), "Send the test");
  await expect(row(page, "Deliveries", "Fund desk")).toContainText("Waiting");
  await confirm(page, button(page, "Remove…"), "Remove");
  await expect(page.getByText("No webhooks yet")).toBeVisible();

  await visit(page, "/account");
  await page.getByLabel("When something awaits me").uncheck();
  await button(page, "Save").click();
  await expect(page.getByText("Saved", { exact: true })).toBeVisible();
  await visit(page, "/account");
  await expect(page.getByLabel("When something awaits me")).not.toBeChecked();
  await expect(page.getByLabel("When a notice is published")).toBeChecked();
});
