import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import path from "node:path";
import { expect } from "@playwright/test";
import { ROOT } from "../lib/setup/step.js";
import { button, confirm, download, fill, findReview, openTab, row, visit } from "./support/actions";
import { test } from "./support/fixtures";

test("the committee uses discretion, amends a release, changes a rule and hears an appeal", async ({
  inDemoAs,
  dataFolder,
}) => {
  test.slow();
  const manager = await inDemoAs("Index Manager");
  const members = [];
  for (const letter of "ABC") members.push(await inDemoAs(`Committee Member ${letter}`));
  const [chair, , third] = members;
  const card = (page, name) => page.getByRole("region", { name });

  await test.step("a power is refused beyond its limit, and used within it", async () => {
    await visit(manager, `${await findReview(manager, "Asia Top", "Draft")}/discretion`);
    await button(manager, "Move the liquidity thresholds…").click();
    await manager.getByLabel("Move, in percentage points").fill("-0.02");
    await expect(manager.getByRole("dialog")).toContainText(
      "Rule 5.5(g) allows a move of at most 0.01 percentage points.",
    );
    await manager.getByLabel("Move, in percentage points").fill("-0.01");
    await manager.getByLabel("Reason").fill("Trading was thin across the region.");
    await button(manager, "Confirm").click();
    await expect(card(manager, "Decisions in force")).toContainText(
      "Lowered the liquidity thresholds by 0.01 percentage points",
    );
    await button(manager, "Move the liquidity thresholds…").click();
    await expect(card(manager, "Earlier decisions")).toContainText("Trading was thin across the region.");
  });

  await test.step("a released review is recalculated on a corrected price, and its old files are kept", async () => {
    const review = await findReview(manager, "Korea Tech+", "Effective");
    await visit(manager, `${review}/approval`);
    const before = (await download(manager, "Constituent file as CSV")).rows();
    const { company, shares } = before.at(-1);
    await fill(
      manager,
      button(manager, "Amend…"),
      { Kind: "recalculation", Reason: "A share count was out of date." },
      "Open it",
    );
    await visit(manager, `${review}?company=${company}`);
    const corrected = String(Number(shares) + 1000);
    await fill(
      manager,
      button(manager, "Correct the data…").first(),
      {
        "What is wrong": "shares",
        "Right value": corrected,
        Source: "The exchange's notice",
        Reason: "The file missed an issue of shares.",
      },
      "Confirm",
    );
    await expect(manager.getByRole("row").filter({ hasText: "Corrected share count" })).toContainText(
      `The file had ${Number(shares).toLocaleString("en-GB")}`,
    );
    await visit(manager, `${review}/approval`);
    await confirm(manager, button(manager, "Submit to the committee…"), "Submit");

    await visit(third, `${review}/approval`);
    await fill(
      third,
      button(third, "Declare an interest…"),
      { "Your interest": "I hold shares in that company." },
      "Declare it",
    );
    await expect(button(third, "Approve…")).toBeDisabled();
    for (const member of members.slice(0, 2)) {
      await visit(member, `${review}/approval`);
      await expect(card(member, /^What has changed since revision/)).toContainText(
        "New: Corrected the share count",
      );
      await confirm(member, button(member, "Approve…"), "Approve");
    }
    await openTab(manager, "Files");
    await openTab(manager, "Approval");
    await confirm(manager, button(manager, "Release…"), "Release");
    await openTab(manager, "Files");
    const old = await download(manager, /^Release of .* as Constituents/);
    expect([old.name.slice(0, 11), old.rows()]).toEqual(["SUPERSEDED-", before]);
    expect(
      (await download(manager, "Constituent file as CSV")).rows().find((line) => line.company === company)
        .shares,
    ).toBe(corrected);

    const pack = path.join(dataFolder, "pack.zip");
    writeFileSync(pack, (await download(manager, /^Recalculation of .* as Evidence pack/)).bytes);
    const key = await manager.getByText("Signing key").locator("+ dd").textContent();
    const verified = spawnSync(
      process.execPath,
      [path.join(ROOT, "lib/cli/groundwork.js"), "verify", pack, "--key", key],
      { encoding: "utf8" },
    );
    expect(verified).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("gives the same constituent file"),
    });
    await visit(manager, await findReview(manager, "Korea Tech+", "In committee"));
    await expect(manager.getByText("This review is stale.")).toBeVisible();
  });

  await test.step("a rule change is edited in the app, consulted on and approved", async () => {
    await visit(manager, "/rulebooks/cnbc-asia-100/change");
    await manager.getByLabel("Leaves at rank").fill("111");
    await fill(
      manager,
      button(manager, "Propose the change…"),
      {
        Title: "Narrow the buffer",
        "Effective from": "2099-01-01",
        Rationale: "The index drifts too far from the top 100.",
      },
      "Propose it",
    );
    await manager.getByRole("link", { name: "Narrow the buffer" }).click();
    await expect(row(manager, "Settings that differ", "selection")).toHaveText(["selection.exitAt121111"]);
    await fill(
      manager,
      button(manager, "Record a response…"),
      { "Who was consulted": "Licensees", "What they said": "Nobody objected." },
      "Record it",
    );
    for (const member of members) {
      await visit(member, manager.url());
      await confirm(member, button(member, "Approve…"), "Approve");
    }
    await visit(chair, "/notices");
    await expect(card(chair, "Published notices")).toContainText("selection.exitAt: from 121 to 111");
  });

  await test.step("a country needs six months' notice", async () => {
    await visit(manager, "/rulebooks/geis");
    await fill(
      manager,
      button(manager, "Add a country…"),
      { Country: "gr", "Possible move to": "developed", Reason: "It now meets the criteria." },
      "Add it",
    );
    await button(manager, "Propose the move…").click();
    await manager
      .getByLabel("Effective from")
      .fill(new Date(Date.now() + 30 * 86_400_000).toISOString().slice(0, 10));
    await manager.getByLabel("Reason").fill("It now meets the criteria.");
    await button(manager, "Propose it").click();
    await expect(manager.getByRole("dialog")).toContainText("Rule 4.2 gives 6 months' notice");
  });

  await test.step("the member who took no part decides the appeal", async () => {
    await visit(third, "/appeals");
    await fill(
      third,
      button(third, "Decide…"),
      { Outcome: "dismissed", Reasons: "The float was right at the cut-off." },
      "Record the decision",
    );
    await expect(card(third, "Received")).toContainText("Dismissed");
  });
});
