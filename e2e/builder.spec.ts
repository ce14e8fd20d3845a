import { expect } from "@playwright/test";
import { files, ladder } from "../lib/testing/market";
import { expectAccessible } from "./support/accessibility";
import {
  addMember,
  button,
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

// Eight companies yield 8%, and the others a little over 1%, so the 10/40 limits bind.
const securities = ladder(60).map((line, place) => ({
  ...line,
  payout: place < 8 ? "8%" : `1.${99 - place}%`,
}));
const given = files({ securities, prices: securities.map(({ id }) => ({ id, price: 1 })) });

test("a 10/40 dividend index on the user's own column goes from the builder to a released file, with no YAML typed", async ({
  emptyWorkspace,
  visitor,
}) => {
  const manager = await visitor(emptyWorkspace);
  await setUpWorkspace(manager, emptyWorkspace);
  await confirm(manager, button(manager, "Choose…"), "Save");
  await expect(manager.getByRole("link", { name: "Asia Top" })).toHaveCount(0);
  const members = [];
  for (const name of ["Member One", "Member Two"])
    members.push(await addMember(manager, await visitor(emptyWorkspace), name));
  const field = (section, label) =>
    manager.getByRole("group", { name: section, exact: true }).getByLabel(label, { exact: true });

  await test.step("it is built from a template, with a mistake shown in place and a live trial", async () => {
    await visit(manager, "/rulebooks");
    await manager.getByRole("link", { name: "New index" }).click();
    await manager.getByRole("link", { name: /^Capped 10\/40/ }).click();
    await field("The index", "Name").fill("Income 30");
    await button(manager, "Add a column").click();
    await field("Column 1", "Header in the file").fill("payout");
    await field("Column 1", "It holds").selectOption("A percentage");
    await field("Who is chosen", "Number of companies").fill("30");
    await expect(field("Who is chosen", "Enters at rank")).toHaveAccessibleDescription(
      /no more than the count, 30/,
    );
    await field("Who is chosen", "Enters at rank").fill("25");
    await field("Who is chosen", "Ranked by").selectOption("payout");
    await field("Weights", "In proportion to").selectOption("payout");
    await manager.getByText("Clause 4.1").click();
    await field("Who is chosen", "Wording").fill("The thirty highest payouts are held.");
    await field("Who is chosen", "Number").fill("12.3");
    await upload(manager, "Securities", given.securities);
    await expect(row(manager, "Members in the trial", "Name C")).toHaveCount(30);
    await expect(row(manager, "Limits", "38.00%")).toHaveCount(1);
    await expectAccessible(manager, "the builder");
    await button(manager, "Show the YAML").click();
    await expect(manager.getByLabel("The rules as YAML")).toHaveValue(/^id: income-30\n[^]*by: payout/);
    await button(manager, "Save the draft").click();
  });

  await test.step("its launch is voted", async () => {
    await confirm(
      manager,
      button(manager, "Propose its launch…"),
      "Propose it",
      "A client has asked for it.",
    );
    expect((await download(manager, "The methodology as PDF")).name).toBe("DRAFT-income-30-methodology.pdf");
    for (const member of members) {
      await visit(member, "/");
      await member.getByRole("link", { name: "Vote on the launch" }).click();
      await confirm(member, button(member, "Approve…"), "Approve");
    }
    await visit(manager, manager.url());
    await confirm(manager, button(manager, "Launch…"), "Launch it");
    await expect(manager).toHaveURL("/rulebooks/income-30");
  });

  await test.step("its first review cites the user's clause, and its file meets the limits", async () => {
    await openReview(manager, "income-30", "2024-03", {
      Securities: given.securities,
      "Capping prices": given.prices,
    });
    await button(row(manager, "Additions and deletions", "Name C01"), "12.3").click();
    await expect(manager.getByRole("dialog")).toContainText("The thirty highest payouts are held.");
    await manager.keyboard.press("Escape");
    await button(manager, /^Accept all/).click();
    await expect(button(manager, /^Accept all/)).toBeHidden();
    await openTab(manager, "Approval");
    await confirm(manager, button(manager, "Submit to the committee…"), "Submit");
    for (const member of members) {
      await visit(member, manager.url());
      await confirm(member, button(member, "Approve…"), "Approve");
    }
    await visit(manager, manager.url());
    await confirm(manager, button(manager, "Release…"), "Release");
    const final = await download(manager, "Constituent file as CSV");
    const weights = final.rows().map(({ weight }) => Number(weight));
    const total = (some) => some.reduce((sum, weight) => sum + weight, 0);
    expect([final.name, weights.length]).toEqual(["income-30-2024-03-constituents.csv", 30]);
    expect(Math.max(...weights)).toBeLessThanOrEqual(0.09);
    expect(total(weights.filter((weight) => weight > 0.045 + 1e-9))).toBeCloseTo(0.38, 9);
    expect(total(weights)).toBeCloseTo(1, 9);
  });
});
