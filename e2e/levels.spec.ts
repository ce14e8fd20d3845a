import { expect } from "@playwright/test";
import Papa from "papaparse";
import { expectAccessible } from "./support/accessibility";
import { button, confirm, fill, row, upload, visit } from "./support/actions";
import { test } from "./support/fixtures";

test("a corrected price is shown against the published level and put to the committee", async ({
  inDemoAs,
}) => {
  const page = await inDemoAs("Index Manager");
  const indexId = "cnbc-asia-100";
  const valuation = await page.request.get(`/api/levels/${indexId}/valuation.csv`);
  const [{ id, date, price }] = Papa.parse(await valuation.text(), { header: true }).data;

  await visit(page, "/data");
  await button(page, "Load data…").click();
  await upload(page, "Prices", {
    name: "late.csv",
    bytes: `Ticker,Date,Mark\n${id},${date},${price * 1.2}\n`,
  });
  await button(page, "Load").click();
  await page.getByLabel("the column that holds price").fill("Mark");
  await button(page, "Load").click();
  await expect(page.getByText("Loaded 1 correction")).toBeVisible();
  await visit(page, "/levels");
  await row(page, "Last published levels", "CNBC Asia 100").getByText("Recalculation due").click();
  await expect(row(page, "Old and new levels", "+")).toHaveCount(1);
  await expect(page.getByText(`Prices: ${id} on`)).toBeVisible();
  await confirm(
    page,
    button(page, "Put to the committee…"),
    "Put to the committee",
    "The vendor corrected a close.",
  );
  await expect(page.getByText("0 approvals; 2 needed")).toBeVisible();
  await expect(button(page, "Release…")).toBeDisabled();
  await button(page, "Release…").click({ force: true });
  await expect(page.getByRole("tooltip")).toContainText("approvals");
  // A toast that is fading out has too little contrast.
  await expect(page.locator("[data-sonner-toast]")).toHaveCount(0);
  await expectAccessible(page);

  await page.getByLabel("Variant").selectOption("net");
  await expect(page.getByRole("link", { name: "Level", exact: true })).toHaveAttribute("href", /variant=net/);
  await page.getByRole("link", { name: "Level", exact: true }).click();
  await expect(page.getByText("Net return, USD", { exact: true })).toBeVisible();
});

test("a day with an unreleased split goes out only with a logged reason, and then has its files", async ({
  inDemoAs,
}) => {
  const page = await inDemoAs("Index Manager");
  const indexId = "asean-all-share";
  await visit(page, `/levels/${indexId}`);
  const openFile = page.getByRole("link", { name: /as Open$/ }).first();
  const firstRow = async () => {
    const file = await page.request.get(await openFile.getAttribute("href"));
    return Papa.parse(await file.text(), { header: true }).data[0];
  };
  const { id, date: published, effective_date: date } = await firstRow();
  const recorded = await page.request.post("/api/commands/record-event", {
    multipart: { input: JSON.stringify({ type: "split", id, ratio: 1.5, announcedOn: published, date }) },
    headers: { "Idempotency-Key": "an-unreleased-split" },
  });
  expect(recorded.ok()).toBe(true);

  await visit(page, `/levels/${indexId}`);
  await expect(page.getByText(/^Held from/)).toBeVisible();
  await expect(button(page, "Publish levels…")).toBeDisabled();
  const reason = "The exchange has put the split off.";
  await fill(
    page,
    button(page, "Log why not…").first(),
    { "Why they should go out without it": reason },
    "Log the reason",
  );
  await button(page, "Publish levels…").click();
  const preview = page.getByRole("list", { name: "What will be published" });
  await expect(preview).toContainText(reason);
  await page.getByLabel("Only up to").fill(published);
  await expect(preview).toContainText("is left out");
  await page.getByLabel("Only up to").fill(date);
  await expect(preview).toContainText("1 day, ending at");
  await button(page, "Publish").click();
  await expect.poll(async () => (await firstRow()).date).toBe(date);
});
