import { expect } from "@playwright/test";
import readExcelFile from "read-excel-file/node";
import { files, ids, ladder, range, without } from "../lib/testing/market";
import {
  addMember,
  button,
  chooseFiles,
  confirm,
  download,
  openReview,
  openTab,
  row,
  setUpWorkspace,
  upload,
  visit,
} from "./support/actions";
import { test } from "./support/fixtures";

const NAME = "=HYPERLINK(1) <b>삼성</b>";
const securities = without(
  ladder(200, { 1: { shares: 900_000, name: NAME }, 150: { market: "KONEX" } }),
  "underlying",
);
const given = files({
  securities,
  members: ids([...range(1, 13), ...range(15, 20), 25]),
  prices: securities.map(({ id }) => ({ id, price: 1.5 })),
});
const REVIEW = "/reviews/korea-tech-20-2024-03";

test("a review goes from upload to released files, starting from an empty workspace", async ({
  emptyWorkspace,
  visitor,
}) => {
  const manager = await visitor(emptyWorkspace);
  await setUpWorkspace(manager, emptyWorkspace);
  const first = await addMember(manager, await visitor(emptyWorkspace), "Member One");
  const second = await addMember(manager, await visitor(emptyWorkspace), "Member Two");
  const heading = manager.getByRole("heading", { level: 1 }).locator("..");

  await test.step("bad files are listed problem by problem, and mended ones open the review", async () => {
    const bad = files({
      securities: ladder(3, { 1: { price: "abc" }, 2: { currency: "XYZ" }, 3: { id: "C01" } }),
    });
    await chooseFiles(manager, "korea-tech-20", "2024-03", {
      Securities: bad.securities,
      "Current members": given.members,
    });
    await expect(row(manager, "Problems", "securities.csv")).toHaveText([
      /2priceabcis not a number/,
      /3currencyXYZ/,
      /4idC01is a duplicate: row 2/,
    ]);
    await expect(button(manager, "Open the review")).toBeDisabled();
    await upload(manager, "Securities", given.securities);
    await button(manager, "Open the review").click();
    await expect(manager).toHaveURL(REVIEW);
  });

  await test.step("the changes come with their clause and numbers", async () => {
    await expect(row(manager, "Additions and deletions", "C14")).toContainText(
      "Ranked 14th; entry is at 15th or above, rule 5.2.2",
    );
    await expect(row(manager, "Weight changes", "C01")).toContainText(NAME);
    await button(row(manager, "Additions and deletions", "C25"), "5.2.3").click();
    await expect(manager.getByRole("dialog", { name: "Rule 5.2.3: Exit" })).toBeVisible();
    await manager.keyboard.press("Escape");
  });

  await test.step("the ranking is sorted, searched and explained, and keeps that in its address", async () => {
    await openTab(manager, "Ranking");
    await expect(manager.getByRole("figure")).toContainText(
      /Buffer zone.*Entry: 15th or above.*Exit: 25th or below/,
    );
    await button(manager, "Rank").click();
    await button(manager, "Rank").click();
    await expect(row(manager, "Ranking", "Name").first()).toContainText("C200");
    await manager.getByLabel("Search companies").fill("c150");
    await button(manager, /Name C150/).click();
    await expect(manager).toHaveURL(/sort=-rank.*q=c150.*company=C150/);
    await visit(manager, manager.url());
    await expect(row(manager, "Rules applied to line C150", "Market section")).toHaveText(
      /4\.1KONEXKOSPI or KOSDAQ\s*Fail/,
    );
    await expect(row(manager, "Rules applied to line C150", "Underlying index")).toContainText("Not tested");
    await button(manager, "Close").click();
  });

  await test.step("capping is indicative until the prices are loaded", async () => {
    await openTab(manager, "Capping");
    await expect(manager.getByText("These weights are indicative.")).toBeVisible();
    await expect(manager.getByRole("region", { name: "Rounds" })).toContainText(
      "1 company held at 15%; the other 19 share 85%.",
    );
    await button(manager, "Load capping prices…").click();
    await upload(manager, "Capping prices", given.prices);
    await button(manager, "Load").click();
    await expect(manager.getByText("These weights use the closing prices of 8 Mar 2024")).toBeVisible();
  });

  await test.step("an override shows its knock-on effect first, and can be withdrawn", async () => {
    await openTab(manager, "Brief");
    const change = (company) => row(manager, "Additions and deletions", `Name ${company}`);
    await button(change("C25"), "Keep…").click();
    await expect(manager.getByRole("region", { name: "Knock-on effect" })).toContainText(
      /Out Name C20.*leaves to keep the index at 20, rule 5\.2\.4/,
    );
    await expect(button(manager, "Confirm override")).toBeDisabled();
    await manager.getByLabel("Reason").fill("Its price on the cut-off day was a misprint.");
    await button(manager, "Confirm override").click();
    await expect(change("C25")).toContainText(/LeavesStays.*misprint/);
    await expect(change("C20")).toContainText("StaysLeaves");

    await confirm(
      manager,
      button(change("C25"), "Withdraw…"),
      "Withdraw override",
      "The exchange confirmed the price.",
    );
    await expect(change("C20")).toBeHidden();
    await button(change("C14"), "Accept").click();
    await button(change("C25"), "Accept").click();
    await expect(change("C25")).toContainText("Accepted");
  });

  await test.step("it is submitted only after the untested screen is waived", async () => {
    await openTab(manager, "Approval");
    await expect(button(manager, "Submit to the committee…")).toBeDisabled();
    await expect(manager.getByText("First waive 1 untested screen.")).toBeVisible();
    await confirm(manager, button(manager, "Waive…"), "Waive", "The file was cut from the underlying index.");
    await confirm(manager, button(manager, "Submit to the committee…"), "Submit");
    await expect(heading).toContainText("In committee");
  });

  await test.step("a member sends it back, and a change voids a vote cast from a stale tab", async () => {
    await visit(first, "/");
    await first.getByRole("link", { name: "Review and vote" }).click();
    await confirm(first, button(first, "Send back…"), "Send back", "Please check the capping prices.");
    await visit(manager, `${REVIEW}/approval`);
    await expect(manager.getByText("Please check the capping prices.")).toBeVisible();
    await confirm(manager, button(manager, "Submit to the committee…"), "Submit");

    await visit(second, `${REVIEW}/approval`);
    await openTab(manager, "Files");
    await button(row(manager, "Inputs", "Capping prices"), "Replace…").click();
    await expect(manager.getByText("This takes the review back to draft.")).toBeVisible();
    await upload(manager, "Capping prices", given.prices);
    await button(manager, "Load").click();
    await expect(heading).toContainText("Draft");
    await openTab(manager, "Approval");
    await confirm(manager, button(manager, "Submit to the committee…"), "Submit");

    await button(second, "Approve…").click();
    await button(second, "Approve").click();
    await expect(second.getByRole("dialog")).toContainText("The review has changed since you loaded it.");
  });

  await test.step("two approvals allow release, and only then are the files final", async () => {
    for (const member of [first, second]) {
      await visit(member, `${REVIEW}/approval`);
      await confirm(member, button(member, "Approve…"), "Approve");
    }
    await openTab(manager, "Files");
    await expect(heading).toContainText("Approved");
    expect((await download(manager, "Constituent file as CSV")).name).toMatch(/^DRAFT-/);
    await openTab(manager, "Approval");
    await confirm(manager, button(manager, "Release…"), "Release");

    const final = await download(manager, "Constituent file as CSV");
    expect(final.name).toBe("korea-tech-20-2024-03-constituents.csv");
    expect(final.rows().map(({ id }) => id)).toEqual(ids(range(1, 20)));
    expect(final.rows()[0]).toMatchObject({
      name: `'${NAME}`,
      price: "1.5",
      weight: "0.15",
      effective_date: "2024-03-18",
      status: "FINAL",
    });
    expect(
      (await readExcelFile((await download(manager, "Constituent file as Excel")).bytes))[0].data[1],
    ).toContain(NAME);
    expect((await download(manager, "List of changes as CSV")).rows()[1]).toMatchObject({
      change: "deletion",
      id: "C25",
      clause: "5.2.3",
    });
  });

  await test.step("the log is filtered by clause, company and person, and verifies", async () => {
    await visit(first, "/log");
    const entries = row(first, "Decision log", "UTC");
    await first.getByLabel("Clause").selectOption("korea-tech-20 2.2.2");
    await expect(entries).toHaveText([
      /First Manager.*Withdrew the override of Name C25.*confirmed the price/,
      /Kept Name C25.*Out of the index → In the index at/,
    ]);
    await button(first, "Clear").click();
    await first.getByLabel("Company").fill("C14");
    await expect(entries).toHaveText([/Accepted the addition of Name C14/]);
    await button(first, "Clear").click();
    await first.getByLabel("Person").selectOption("Member One");
    await expect(entries).toHaveText([/Approved revision/, /Sent back revision/, /Set a password/]);
    await expect(first.getByText("The chain is intact")).toBeVisible();
  });

  await test.step("the next review starts from the released members", async () => {
    await openReview(manager, "korea-tech-20", "2024-09", { Securities: given.securities });
    await expect(manager.getByText("No company enters or leaves")).toBeVisible();
  });
});
