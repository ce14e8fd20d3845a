import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import Papa from "papaparse";
import { trades } from "../lib/testing/lines";
import { files, ids, ladder, range } from "../lib/testing/market";
import { button, fill, openReview, row, setUpWorkspace, upload, visit } from "./support/actions";
import { test } from "./support/fixtures";

const GROUNDS = { Source: "The exchange's notice", Reason: "The file had an old figure." };

test("a manager corrects both prices, keeps a correction for a new file, replaces volumes and exports a draft", async ({
  emptyWorkspace,
  visitor,
}) => {
  const page = await visitor(emptyWorkspace);
  await setUpWorkspace(page, emptyWorkspace);
  const given = files({
    securities: ladder(30),
    members: ids([...range(1, 13), ...range(15, 21)]),
    cappingPrices: ids(range(1, 30)).map((id) => ({ id, price: 1 })),
  });
  await openReview(page, "korea-tech-20", "2026-03", {
    Securities: given.securities,
    "Current members": given.members,
    "Capping prices": given.cappingPrices,
  });
  await page.waitForURL(/korea-tech-20-2026-03$/);
  const review = page.url();
  const dialog = page.getByRole("dialog").filter({ has: button(page, "Cancel") });

  await visit(page, `${review}?company=C05`);
  const correct = button(page, "Correct the data…");
  await fill(page, correct, { "What is wrong": "price", "Right value": "1.1", ...GROUNDS }, "Confirm");
  await fill(page, correct, { "What is wrong": "cappingPrice", "Right value": "1.2", ...GROUNDS }, "Confirm");
  await fill(page, correct, { "What is wrong": "shares", "Right value": "9000", ...GROUNDS }, "Confirm");
  await correct.click();
  await expect(dialog).toContainText(
    /Cut-off price, 4 Mar 2026\s*USD 1.1.*Capping price, 13 Mar 2026\s*USD 1.2/,
  );

  await test.step("a scenario starts from the corrected price, and can take its place", async () => {
    await visit(page, `${review}/what-if?if=price:10:C05`);
    await button(page, "Make it a correction…").click();
    await expect(dialog.getByLabel("Right value")).toHaveValue("1.21");
    await button(dialog, "Cancel").click();
    await fill(page, button(page, "Make it a correction…"), GROUNDS, "Confirm");
    await expect(page.getByRole("region", { name: "Discretion and corrections" })).toContainText(
      /at the cut-off from 1 to 1.21.*The constituent file carries USD 1.2,/,
    );
  });

  await test.step("a new securities file names its corrections first", async () => {
    await visit(page, `${review}/files`);
    await button(row(page, "Inputs", "Securities"), "Replace…").click();
    await expect(dialog.getByRole("checkbox")).toHaveCount(2);
    await upload(dialog, "Securities", files({ securities: ladder(30, { 5: { shares: 9500 } }) }).securities);
    await expect(
      dialog.getByRole("checkbox", { name: /price.*still has 1\. The review will use 1.21/ }),
    ).toBeChecked();
    await expect(
      dialog.getByRole("checkbox", { name: /share count.*The review will use 9,500/ }),
    ).not.toBeChecked();
    await button(dialog, "Load, and drop 1 correction").click();
    await expect(dialog).toBeHidden();
    await visit(page, `${review}?company=C05`);
    await expect(page.getByRole("dialog")).toContainText(
      "USD 1.21 at the cut-off · USD 1.2 for capping · 9,500 shares",
    );
  });

  await test.step("volumes are loaded and replaced on Trades", async () => {
    await visit(page, `${review}/trades`);
    for (const [label, volume] of [
      ["Load volumes…", 111],
      ["Replace the volumes…", 444],
    ]) {
      await button(page, label).click();
      await upload(
        dialog,
        "Daily volumes",
        files({ volumes: trades("C14", "2026-02-02", "2026-02-20", volume) }).volumes,
      );
      await button(dialog, "Load").click();
      await expect(
        row(page, "Trades", "C14").getByRole("cell", { name: String(volume), exact: true }),
      ).toBeVisible();
    }
  });

  await test.step("a table under embargo is saved as a draft, and the download is recorded", async () => {
    for (const [address, card, name] of [
      [`${review}/weights`, "Weight changes", "DRAFT-weight-changes.csv"],
      [`${review}/what-if?if=price:50:C29`, "Against the official result", "DRAFT-WHAT-IF-new-weights.csv"],
      ["/", "Indices", "DRAFT-indices.csv"],
      ["/indices/korea-tech-20", "Reviews", "DRAFT-reviews.csv"],
      ["/companies?id=C05", "Where it stands, and why", "DRAFT-where-it-stands.csv"],
      ["/log", "Entries", "DRAFT-decision-log.csv"],
    ]) {
      await visit(page, address);
      const save = button(page.getByRole("region", { name: card, exact: true }), "Export as shown");
      const [file] = await Promise.all([page.waitForEvent("download"), save.click()]);
      const rows = Papa.parse(readFileSync(await file.path(), "utf8").trim(), { header: true }).data;
      expect([file.suggestedFilename(), ...new Set(rows.map(({ status }) => status.split(" ")[0]))]).toEqual([
        name,
        "DRAFT",
      ]);
    }
    await visit(page, `${review}/log`);
    await expect(row(page, "Reads under embargo", /Downloaded DRAFT-.* as shown/)).toHaveCount(6);
  });
});
