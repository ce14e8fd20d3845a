import { expect } from "@playwright/test";
import { businessDays } from "../lib/market/business-days";
import { button, confirm, download, fill, row, visit } from "./support/actions";
import { test } from "./support/fixtures";

test("a takeover is shown series by series, approved and released, and the index and the company remember it", async ({
  inDemoAs,
}) => {
  const manager = await inDemoAs("Index Manager");
  await expect(manager.getByRole("region", { name: "Suspended members" })).toContainText(/Day \d+ of 10/);
  await visit(manager, "/events");
  const address = await row(manager, "Events", "Takeover of").getByRole("link").getAttribute("href");
  await visit(manager, address);
  const series = (page, name) => page.getByRole("region", { name, exact: true });
  await expect(series(manager, "Asia Top")).toContainText("the reserves rank");
  await expect(series(manager, "CNBC Asia 100")).toContainText("It follows Global Equity Index Series");
  await expect(series(manager, "GEIS")).toContainText("Its place stays empty");

  await test.step("the form reopens on the decision in force", async () => {
    const decide = button(series(manager, "Asia Top"), "Decide…");
    await fill(
      manager,
      decide,
      { "Price at which it leaves (optional)": "12.5", Reason: "The cash offer is the price." },
      "Record the decision",
    );
    await decide.click();
    await expect(manager.getByLabel("Price at which it leaves")).toHaveValue("12.5");
    await button(manager, "Cancel").click();
  });

  const member = await inDemoAs("Committee Member B");
  await visit(member, address);
  await confirm(member, button(series(member, "GEIS"), "Approve…"), "Approve");
  await visit(manager, address);
  await confirm(manager, button(series(manager, "GEIS"), "Release…"), "Release");
  const [{ id, change, effective_date: effective }] = (await download(manager, /changes\.csv/)).rows();
  expect(change).toBe("delete");

  await visit(manager, "/indices/geis");
  const held = async () => {
    await button(manager, "Download").click();
    return (await download(manager, "Constituents as CSV")).rows().map((line) => line.id);
  };
  expect(await held()).toContain(id);
  await manager.getByLabel("As of").fill(effective);
  await button(manager, "Show").click();
  await expect(manager).toHaveURL(new RegExp(effective));
  expect(await held()).not.toContain(id);
  await visit(manager, `/companies?id=${id}`);
  await expect(manager.getByRole("region", { name: "Timeline" })).toContainText(
    /Left.*Leaves at the last close/,
  );

  await visit(manager, "/events");
  await button(manager, "Record an event…").click();
  await manager.getByLabel("Event", { exact: true }).selectOption("Split");
  for (const [label, value] of [
    ["Line", id],
    ["Ex-date", businessDays(effective, -60)],
    ["Shares after ÷ shares before", "2"],
  ])
    await manager.getByLabel(label, { exact: true }).fill(value);
  await button(manager, "Record it").click();
  await expect(manager.getByRole("dialog")).toContainText(
    /Nothing has been saved yet.*days before it was announced/,
  );
  await button(manager, "Record it anyway").click();
  await expect(manager.getByRole("heading", { level: 1 })).toContainText("Split: ");
});

test("a release that a later fact overtakes shows the difference until a manager lets it stand", async ({
  inDemoAs,
}) => {
  const manager = await inDemoAs("Index Manager");
  await visit(manager, "/events");
  const address = await row(manager, "Events", "Takeover of").getByRole("link").getAttribute("href");
  const top = (page) => page.getByRole("region", { name: "Asia Top", exact: true });
  await visit(manager, address);
  await confirm(manager, button(top(manager), /^Submit/), /^Submit/);
  for (const who of ["A", "B"]) {
    const member = await inDemoAs(`Committee Member ${who}`);
    await visit(member, address);
    await confirm(member, button(top(member), "Approve…"), "Approve");
  }
  await visit(manager, address);
  await confirm(manager, button(top(manager), "Release…"), "Release");
  const joins = (await download(manager, /changes\.csv/)).rows().find(({ change }) => change === "add");

  await visit(manager, "/events");
  const eve = businessDays(joins.effective_date, -1);
  const split = { Event: "Split", Line: joins.id, "Ex-date": eve, "Shares after ÷ shares before": "5" };
  await fill(manager, button(manager, "Record an event…"), split, "Record it");
  await visit(manager, address);
  await expect(top(manager)).toContainText("Out of date");
  await expect(top(manager)).toContainText((5 * joins.shares).toLocaleString("en-GB"));
  await confirm(
    manager,
    button(top(manager), "Let it stand…"),
    "Let it stand",
    "Trackers have dealt on the released file.",
  );
  await expect(top(manager)).not.toContainText("Out of date");
});
