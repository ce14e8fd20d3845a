import { readFileSync } from "node:fs";
import path from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { openThreads } from "../compute/threads";
import { ENGINE_VERSION } from "../engine/review-result";
import { draftLevels, whyNotPublish } from "../governance/levels/draft-levels";
import { readPinned } from "../governance/levels/level-inputs";
import { sourcesOf } from "../governance/levels/level-sources";
import { latestPublication, packSeries, readSeries } from "../governance/levels/publications";
import { dueRecalculation } from "../governance/levels/recalculation";
import { startOfDay } from "../governance/levels/start-of-day";
import { packJson, saveBlobs } from "../ledger/blobs";
import { sha256 } from "../ledger/hash";
import { pointsOf } from "../levels/series";
import { contributors } from "../queries/levels/contributors";
import { driftView } from "../queries/levels/drift-view";
import { levelFile, writeLevelFile } from "../queries/levels/level-files";
import { levelView, periodOf } from "../queries/levels/level-view";
import { dueView, listVersions } from "../queries/levels/versions-view";
import { buildCommandLine } from "../setup/build-command-line.js";
import { committee, REASON } from "../testing/committee";
import { loadDaily, publishDaily } from "../testing/daily-data";
import { upgradedWorkspace, VERSION_2 } from "../testing/version-2";
import { arithmeticOf } from "./arithmetic-of";
import { arithmetic as today } from "./today";

const INDEX = "korea-tech-20";
const UPGRADE = `upgrade of the arithmetic from version 2 to version ${ENGINE_VERSION}`;
const [MON, TUE, WED, THU] = [23, 24, 25, 26].map((day) => `2026-03-${day}`);

function withoutTodaysArithmetic() {
  for (const name of [
    "readLevelInput",
    "valueAtClose",
    "valuationSheet",
    "attribute",
    "weightDrift",
    "csvText",
  ]) {
    const spy = vi.spyOn(today, name).mockImplementation(() => expect.fail(`today's ${name} was used`));
    onTestFinished(() => spy.mockRestore());
  }
}

test("what version 2 published downloads byte for byte, and is explained, with none of today's arithmetic", async () => {
  const { workspace, context } = await upgradedWorkspace();
  withoutTodaysArithmetic();
  const [, ...served] = readFileSync(path.join(VERSION_2, "level-files.csv"), "utf8").trim().split("\n");
  expect(served).toHaveLength(20);
  for (const row of served) {
    const [index, version, file, date, hash] = row.split(",");
    expect(sha256((await levelFile(context("auditor"), index, file, { version, date })).bytes), row).toBe(
      hash,
    );
  }
  const workbook = await levelFile(context("auditor"), INDEX, "valuation.xlsx", {});
  expect(Buffer.from(workbook.bytes).toString("latin1", 0, 2)).toBe("PK");

  const view = await levelView(context("auditor"), INDEX, {});
  const rows = await contributors(workspace, view, "company");
  expect(rows.reduce((sum, row) => sum + row.contribution, 0)).toBeCloseTo(periodOf(view).change, 12);
  expect((await driftView(workspace, view, 0.15)).dates.at(-1)).toBe("2026-04-07");
});

test("a thread loads version 2 for itself", async () => {
  const { workspace, context } = await upgradedWorkspace();
  const threads = openThreads(path.join(path.dirname(await buildCommandLine()), "thread.js"));
  const long = vi.spyOn(writeLevelFile, "isLong").mockReturnValue(true);
  const run = vi.spyOn(threads, "run");
  onTestFinished(() => threads.close().finally(() => long.mockRestore()));
  const asked = { ...context("auditor"), workspace: { ...workspace, threads } };
  const { bytes } = await levelFile(asked, INDEX, "valuation.csv", { version: "1", date: "2026-04-02" });
  expect(run).toHaveBeenCalledOnce();
  expect(readFileSync(path.join(VERSION_2, "level-files.csv"), "utf8")).toContain(
    `1,valuation.csv,2026-04-02,${sha256(bytes)}`,
  );
});

/**
 * Levels that version 2 published for Monday and Tuesday. Every line closes at 1, but for C01 at 2 on Tuesday. `alter`
 * makes that version's timeline of the same release differ from today's.
 */
async function publishedByVersion2(alter = (lines) => lines) {
  const team = await committee();
  const { workspace, db } = team;
  await team.open();
  const { result } = await team.release();
  team.setDay("2026-03-27");
  const closes = (date, first = 1) =>
    result.lines.map(({ id }) => ({ id, date, price: id === "C01" ? first : 1 }));
  const load = (prices) => loadDaily(team.context("manager"), { prices });
  await load([...closes(MON), ...closes(TUE, 2)]);

  const { hash, blobs: fresh } = (await draftLevels(workspace, INDEX)).inputs;
  const pinned = await readPinned(workspace.blobs.including(fresh), hash);
  const lines = packJson(alter(result.lines));
  const inputs = packJson({ ...pinned, steps: [{ ...pinned.steps[0], lines: lines.hash }] });
  await saveBlobs(db, [lines, inputs]);
  const made = { engine: 2, inputsHash: inputs.hash, base: 1000 };
  const old = arithmeticOf(2);
  const input = await old.readLevelInput({ ...workspace, report() {} }, await sourcesOf(workspace, made));
  const { blobs, ...series } = await packSeries(workspace, old.calculateSeries(input, TUE), null);
  await saveBlobs(db, blobs);
  await db.levelPublication.create({
    data: {
      indexId: INDEX,
      number: 1,
      version: 1,
      ...made,
      ...series,
      at: workspace.now(),
      actorName: "manager",
    },
  });
  const due = async () => dueView(workspace, await levelView(team.context("manager"), INDEX, {}));
  return { ...team, closes, load, due, why: async () => whyNotPublish(await draftLevels(workspace, INDEX)) };
}

const halfOfC01 = (lines) =>
  lines.map((line) => (line.id === "C01" ? { ...line, investability: "0.5" } : line));

test("levels that only the upgrade changes are put down to it, on the page, in the log and in the notice", async () => {
  const { workspace, db, context, run, log, closes, load, due, why } = await publishedByVersion2(halfOfC01);
  // Neither a later day nor a line that it does not hold is a cause.
  await load([...closes(WED), { id: "C30", date: TUE, price: 9 }]);
  expect(await why()).toContain(
    `The ${UPGRADE} changes the levels that were published from 23 Mar 2026. The inputs are not`,
  );
  expect(await due()).toMatchObject({ upgrade: { from: 2, dates: [MON, TUE], alone: true }, causes: [] });

  const given = { indexId: INDEX, hash: (await dueRecalculation(workspace, INDEX)).hash };
  const { motionId } = await run("manager", "propose-recalculation", { ...given, reason: REASON });
  for (const who of ["ann", "ben"]) await run(who, "vote-on-motion", { motionId, choice: "approve" });
  await run("manager", "release-recalculation", given);
  expect((await log({ action: "release-recalculation" }))[0].summary).toContain(
    `all owing to the ${UPGRADE}`,
  );
  expect((await listVersions(context("auditor"), INDEX)).map(({ engines }) => engines)).toEqual([
    [ENGINE_VERSION],
    [2],
  ]);
  expect(await why()).toBeNull();
  const old = await levelFile(context("auditor"), INDEX, "valuation.csv", { version: "1" });
  expect(old.bytes.toString()).toMatch(/,C01,.*,9999,0\.5,1,9999,/);
  expect((await db.notice.findFirst({ where: { kind: "recalculation" } })).body).toContain(
    `The ${UPGRADE} changes`,
  );
});

test("a correction beside an upgrade gives both causes, and the release is not among them", async () => {
  const { load, due, why } = await publishedByVersion2(halfOfC01);
  await load([{ id: "C02", date: TUE, price: 3 }]);
  expect(await why()).toContain(`Both the ${UPGRADE} and newer inputs`);
  expect(await due()).toMatchObject({
    upgrade: { alone: false },
    causes: [{ text: expect.stringContaining("C02 on 24 Mar 2026 was corrected from 1 to 3") }],
  });
});

test("an upgrade that changes no level is not blamed for a correction or an amendment", async () => {
  const { load, due, why, amend, override, release } = await publishedByVersion2();
  await load([{ id: "C02", date: TUE, price: 3 }]);
  expect(await why()).toContain("The inputs no longer give");
  expect(await due()).toMatchObject({ upgrade: null, causes: [{ text: expect.stringContaining("C02") }] });
  await amend("recalculation");
  await override("C01", "force-out");
  await release();
  expect(await due()).toMatchObject({
    upgrade: null,
    causes: [
      { text: expect.stringContaining("March 2026 review") },
      { text: expect.stringContaining("C02") },
    ],
  });
});

test("days that are published after an upgrade record its version, and earlier valuations stay version 2's", async () => {
  const { db, context, closes, load } = await publishedByVersion2();
  const valuation = async (date) =>
    (await levelFile(context("auditor"), INDEX, "valuation.csv", { date })).bytes;
  const before = await valuation(TUE);
  await load([...closes(WED), ...closes(THU)]);
  await publishDaily(context("manager"));
  expect(await latestPublication(db, INDEX)).toMatchObject({
    version: 1,
    engine: ENGINE_VERSION,
    through: THU,
  });
  expect((await listVersions(context("auditor"), INDEX))[0].engines).toEqual([2, ENGINE_VERSION]);
  withoutTodaysArithmetic();
  expect(await valuation(TUE)).toEqual(before);
  await expect(valuation(WED)).rejects.toThrow("today's readLevelInput was used");
});

test("a live index opens at the published close, even where today's arithmetic gives another", async () => {
  const { workspace, db } = await publishedByVersion2();
  const last = await latestPublication(db, INDEX);
  const months = new Map(
    [...(await readSeries(workspace, last))].map(([month, own]) => [
      month,
      { ...own, values: own.values.map((value) => value * 1.01) },
    ]),
  );
  const { blobs, ...series } = await packSeries(workspace, months, null);
  await saveBlobs(db, blobs);
  await db.levelPublication.create({ data: { ...last, ...series, number: 2 } });
  const { divisor, lines } = await startOfDay(workspace, INDEX, WED);
  expect(
    lines.reduce((value, line) => value + (line.units * line.previousClose) / line.rate, 0) / divisor,
  ).toBeCloseTo(pointsOf([...months.values()], "index", "capital USD").at(-1).value, 9);
});
