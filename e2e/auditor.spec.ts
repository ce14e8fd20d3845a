import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import path from "node:path";
import { expect } from "@playwright/test";
import { unzipSync, zipSync } from "fflate";
import { ROOT } from "../lib/setup/step.js";
import { pdfPages } from "../lib/testing/pdf";
import { button, download, fill, row, visit } from "./support/actions";
import { test } from "./support/fixtures";

test("an auditor draws a sample, replays it with no server, and reports on the period", async ({
  inDemoAs,
  dataFolder,
}) => {
  const auditor = await inDemoAs("Auditor");
  const entries = row(auditor, "Decision log", "UTC");
  function verify(bytes) {
    const file = path.join(dataFolder, "pack.zip");
    writeFileSync(file, bytes);
    return spawnSync(process.execPath, [path.join(ROOT, "lib/cli/groundwork.js"), "verify", file], {
      encoding: "utf8",
    });
  }

  await test.step("the download has every match, and not only the page", async () => {
    await visit(auditor, "/log");
    const all = (await download(auditor, "Download every match")).rows();
    expect(all.length).toBeGreaterThan(50);
    expect(all.map(({ entry }) => Number(entry))).toEqual(all.map((_, place) => place + 1));
    expect(all.filter(({ clause, policy }) => !clause && !policy)).toEqual([]);

    await auditor.getByLabel("Departures only").check();
    const departures = all.filter(({ judgement }) => judgement === "departure");
    await expect(entries).toHaveCount(departures.length);
    const sample = await download(auditor, "Download every match");
    expect([sample.name, sample.rows()]).toEqual(["DRAFT-made-up-decision-log.csv", departures]);
    await button(auditor, "Clear").click();
  });

  await test.step("a recalculation cites its policy, and its pack verifies until it is changed", async () => {
    await auditor.getByLabel("Kind of decision").selectOption("Recalculations");
    await auditor.getByLabel("Index").selectOption("korea-tech-20");
    await expect(entries).toHaveText([/Released “Recalculation of/, /Put “Recalculation of/]);
    await button(entries.first(), "Recalculation").click();
    await expect(auditor.getByRole("dialog")).toContainText("the committee votes on the new levels");
    await auditor.keyboard.press("Escape");
    const { bytes } = await download(auditor, /^Evidence pack/);
    expect(verify(bytes)).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("Version 2 restates the index on 1 day"),
    });
    const changed = verify(zipSync({ ...unzipSync(bytes), "restated.csv": new Uint8Array() }));
    expect(changed).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("restated.csv: has been changed"),
    });
  });

  await test.step("an event's pack replays it", async () => {
    await visit(auditor, "/log?kind=releases");
    const released = entries.filter({ hasText: /Event \d/ }).filter({ hasText: "Evidence pack" });
    const { bytes } = await download(auditor, /^Evidence pack/, released.first());
    expect(verify(bytes)).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("the event gives the same"),
    });
  });

  await test.step("a complaint about an event reaches the report, and its letter the auditor", async () => {
    const manager = await inDemoAs("Index Manager");
    await visit(manager, "/appeals");
    await button(manager, "Record one…").click();
    const letter = { name: "letter.txt", mimeType: "text/plain", buffer: Buffer.from("Made up.") };
    await manager.getByRole("dialog").locator("input[type=file]").setInputFiles(letter);
    const complaint = { From: "A made-up fund", Kind: "complaint", About: "event", Index: "korea-tech-20" };
    await fill(
      manager,
      null,
      { ...complaint, "Event number": "1", Grounds: "The notice came too late." },
      "Record it",
    );

    await visit(auditor, "/oversight");
    await expect(row(auditor, "Recalculations", "Korea")).toContainText("10% too high");
    const pdf = await download(auditor, "Oversight report as PDF");
    expect((await pdfPages(pdf.bytes)).join(" ")).toMatch(
      /UNDER EMBARGO.*On time.*10% too high.*A made-up fund Complaint Event 1/,
    );
    await row(auditor, "Appeals and complaints", "A made-up fund").getByRole("link").click();
    expect((await download(auditor, "letter.txt")).bytes).toEqual(letter.buffer);
  });
});
