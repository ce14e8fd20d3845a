import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import Papa from "papaparse";
import { button, confirm, findReview, visit } from "./support/actions";
import { test } from "./support/fixtures";

test("a member asks how close it was, tries it, and takes the meeting from attendance to minutes by keyboard", async ({
  inDemoAs,
}) => {
  const chair = await inDemoAs("Committee Member A");
  const press = async (target, key = "Enter") => {
    await target.focus();
    await chair.keyboard.press(key);
  };
  const review = await findReview(chair, "Korea Tech+", "In committee");
  await visit(chair, review);
  const closest = chair.getByRole("table", { name: "Close calls" }).getByRole("row").nth(1);
  const name = await closest.getByRole("button").first().locator("span").first().innerText();
  await press(closest.getByRole("link"));
  await expect(
    chair.getByRole("region", { name: "What would differ" }).getByRole("listitem").filter({ hasText: name }),
  ).toContainText(/^(In|Out)/);

  await test.step("a long table exports every row that it is filtered to, in its order", async () => {
    await visit(chair, `${review}/ranking?sort=-rank`);
    const card = chair.getByRole("region", { name: "All companies" });
    const total = parseInt(await card.getByRole("status").innerText());
    const [file] = await Promise.all([
      chair.waitForEvent("download"),
      press(button(card, "Export as shown")),
    ]);
    const rows = Papa.parse(readFileSync(await file.path(), "utf8").trim(), { header: true }).data;
    expect(rows).toHaveLength(total);
    expect(Number(rows[0].Rank) - Number(rows[1].Rank)).toBe(1);
    expect(rows.find(({ Rank }) => Rank === "1")).toMatchObject({
      Outcome: "Stays",
      Why: expect.stringContaining("Ranked 1st"),
    });
  });

  await chair.keyboard.press("Control+k");
  await chair.getByRole("combobox", { name: "Search" }).fill(name);
  await expect(chair.getByRole("option", { name })).toHaveAttribute("aria-selected", "true");
  await chair.keyboard.press("Enter");
  await expect(chair.getByRole("table", { name: "Where it stands" })).toContainText(/Korea Tech\+.*Ranked/);

  await visit(chair, "/meetings/1");
  await press(button(chair, "Record attendance…"));
  await press(chair.getByLabel("Demo Index Manager"), "Space");
  await press(button(chair, "Record it"));
  await expect(chair.getByText("1 member present")).toBeVisible();
  await expect(chair.getByRole("dialog")).toBeHidden();
  for (const title of ["The changes and the close calls", "Forced out: "]) {
    await chair.keyboard.press("ArrowRight");
    await expect(chair.getByRole("heading", { level: 1 })).toContainText(title);
  }
  await press(chair.getByRole("link", { name: "The vote" }).first());
  await expect(chair.getByText("2 approvals; 3 needed")).toBeVisible();

  const onScreen = await inDemoAs("Index Manager");
  await visit(onScreen, chair.url());
  await press(button(chair, "Approve…"));
  await press(button(chair.getByRole("dialog"), "Approve"));
  await expect(onScreen.getByText("3 approvals; 3 needed")).toBeVisible();

  await visit(chair, "/meetings/1?item=minutes");
  await confirm(chair, button(chair, "Edit and file…"), "File them");
  await expect(chair.getByRole("region", { name: "As filed" })).toContainText(
    "Demo Committee Member A: Approved revision",
  );
});
