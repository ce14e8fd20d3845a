import { expect } from "@playwright/test";
import { button, fill, row, visit } from "./support/actions";
import { test } from "./support/fixtures";

test("a wrong price holds the live index until a manager releases it, and a token reads it until revoked", async ({
  inDemoAs,
}) => {
  const page = await inDemoAs("Index Manager");
  await visit(page, "/tokens");
  await button(page, "Make a token…").click();
  await page.getByLabel("Name").fill("Screen");
  await page.getByRole("checkbox", { name: /^read/ }).check();
  await button(page, "Make the token").click();
  const secret = await page.getByRole("textbox", { name: "Token" }).inputValue();
  const read = (headers = { authorization: `Bearer ${secret}` }) =>
    page.request.get("/api/v1/indices/korea-tech-20/live", { headers });
  // The page's cookie goes with this request, and counts for nothing.
  expect((await read({})).status()).toBe(401);

  await visit(page, "/live?index=korea-tech-20");
  const status = page.getByRole("main").getByRole("status");
  await expect(page.getByText("Simulated feed", { exact: true })).toBeVisible();
  await expect(page.getByRole("figure", { name: "The level through the day" })).toBeVisible();
  await button(page, "Pause updates").click();
  await button(page, "Send a wrong price").click();
  await expect(status).toHaveText("Held");
  expect(await (await read()).json()).toMatchObject({ status: "held" });

  await visit(page, "/");
  await page.getByRole("link", { name: "Look into the hold" }).click();
  await expect(page.getByText("The feed is back within the limits.")).toBeVisible();
  await fill(page, button(page, "Release the hold…"), { Reason: "The feed has corrected it." }, "Release");
  await expect(status).toHaveText(/Firm|Part/);

  await visit(page, "/tokens");
  await expect(row(page, "API tokens", "Screen")).toContainText("UTC");
  await fill(page, button(page, "Revoke…"), {}, "Revoke");
  expect((await read()).status()).toBe(401);
});
