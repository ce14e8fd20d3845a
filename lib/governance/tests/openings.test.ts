import { expect, test } from "vitest";
import { watchList } from "../../queries/analysis/outlook";
import { inbox } from "../../queries/inbox/inbox";
import { companyHistory } from "../../queries/indices/company-history";
import { everyIndexStatus } from "../../queries/indices/index-status";
import { membershipDownload, membershipOn } from "../../queries/indices/membership";
import { openingView } from "../../queries/indices/opening-view";
import { levelView } from "../../queries/levels/level-view";
import { previewNotices } from "../../queries/preview-notices";
import { LogFilter, readLog } from "../../queries/record/decision-log";
import { search } from "../../queries/search";
import { committee, REASON } from "../../testing/committee";
import { loadDaily, publishDaily } from "../../testing/daily-data";
import { ASIA_TOP } from "../../testing/event-desk";
import { csv, ladder, without } from "../../testing/market";
import { MEMBERS, movingIn } from "../../testing/moving-in";
import { openDifferences } from "../daily-data/differences";
import { dueRecalculation } from "../levels/recalculation";
import { startOfDay } from "../levels/start-of-day";

const INDEX = "korea-tech-20";
/** At a dollar a share: an eighth of C01's 9,999, and all of 9,998 down to 9,980. */
const VALUE = 9999 / 8 + (19 * (9998 + 9980)) / 2;

async function desk(indexId = INDEX, today = "2026-04-14") {
  const c = await committee();
  c.setDay(today);
  const held = async (date) => (await membershipOn(c.workspace, indexId, date))?.lines;
  return {
    ...c,
    ...movingIn(c, indexId),
    held,
    line: async (id, date) => (await held(date)).find((line) => line.id === id),
    closes: (date, prices = {}) =>
      loadDaily(c.context("manager"), {
        prices: ladder(25).map(({ id }) => ({ id, date, price: prices[id] ?? 1 })),
      }),
    levels: async (variant = "capital", id = indexId) =>
      (await levelView(c.context("manager"), id, { variant })).points,
    tasks: async (who = "manager") => inbox(c.context(who), await everyIndexStatus(c.context(who))),
  };
}

test("an index comes in by one motion, as it was given, with no review, notice or file", async () => {
  const c = await desk();
  const members = MEMBERS.map((line) =>
    line.id === "C02" ? { ...line, capping_factor: "0.6068594321" } : line,
  );
  const { motionId, hash } = await c.propose({ members });
  expect(await c.held("2026-04-13")).toBeUndefined();
  expect(await previewNotices(c.context("ann"), { of: "motion", motionId })).toMatchObject({ notices: [] });
  await c.approve(motionId);
  await c.run("manager", "release-opening", { indexId: INDEX, hash });

  expect(await c.held("2026-04-09")).toBeUndefined();
  expect(await c.line("C02", "2026-04-10")).toMatchObject({ shares: "9998", cappingFactor: "0.6068594321" });
  const { bytes } = await membershipDownload(c.context("ann"), INDEX, { date: "2026-04-13" });
  expect(Buffer.from(bytes).toString()).toContain(",9999,0.25,0.5,");
  for (const table of ["review", "notice", "constituentFile"])
    expect(await c.db[table].count(), table).toBe(0);
  expect((await c.log()).map(({ action }) => action)).toEqual([
    ...["propose-opening", "vote-on-motion", "vote-on-motion", "release-opening"],
  ]);

  expect((await search(c.context("ann"), "C07"))[0]).toMatchObject({ group: "Companies", title: "Name C07" });
  expect((await companyHistory(c.context("ann"), "C07")).moments).toMatchObject([
    { date: "2026-04-10", kind: "held", cause: { href: `/indices/${INDEX}/moving-in` } },
  ]);
  expect(await c.tasks()).toEqual([]);
  c.setDay("2026-09-14");
  expect((await c.tasks()).map(({ title }) => title)).toEqual([
    "A date is overdue",
    "Korea Tech+ 20 Capped, September 2026",
  ]);
});

test("each variant goes on from its own level, at the prices that were approved", async () => {
  const c = await desk();
  // The store's close of the day is not the one that the level was struck at.
  await c.closes("2026-04-10", { C05: 3 });
  const { doubts } = await c.bringIn({ total: 4000, net: 3500 });
  expect(doubts).toEqual([expect.stringMatching(/not the close that is loaded for the day: Name C05/)]);
  await c.closes("2026-04-13", { C02: 1.1 });
  await loadDaily(c.context("manager"), {
    dividends: [{ id: "C03", ex_date: "2026-04-13", amount: 0.1, withholding: 0.2 }],
  });
  await expect(publishDaily(c.context("manager"), INDEX, { base: 100 })).rejects.toThrow("was brought in");
  await publishDaily(c.context("manager"));

  const [after, paid] = [VALUE + 999.8, 999.7];
  const expected = {
    capital: [2500, after / VALUE],
    total: [4000, after / (VALUE - paid)],
    net: [3500, after / (VALUE - 0.8 * paid)],
  };
  for (const [variant, [given, growth]] of Object.entries(expected))
    expect(await c.levels(variant)).toEqual([
      { date: "2026-04-10", value: given },
      { date: "2026-04-13", value: expect.closeTo(given * growth, 8) },
    ]);
  const open = await startOfDay(c.workspace, INDEX, "2026-04-14");
  expect(open.divisor).toBeCloseTo(VALUE / 2500, 9);
});

test("events count from the next day, and a suspension that was running stays on", async () => {
  const c = await desk();
  await c.bringIn();
  const [before, after] = [
    await c.record({ type: "split", id: "C04", ratio: 2, date: "2026-04-10" }),
    await c.record({ type: "split", id: "C05", ratio: 2, date: "2026-04-13" }),
  ];
  expect(await c.proposal(before)).toBeUndefined();
  await c.pass(after);
  expect((await c.line("C04", "2026-04-13")).shares).toBe("9996");
  expect((await c.line("C05", "2026-04-10")).shares).toBe("9995");
  expect((await c.line("C05", "2026-04-13")).shares).toBe("19990");

  await c.pass(await c.record({ type: "suspension", id: "C06", date: "2026-04-08" }));
  expect((await c.line("C06", "2026-04-13")).suspended).toBe(true);
});

test("a vacancy goes to the reserve list that came with it, and the watch list runs on both", async () => {
  const c = await desk("asia-top-capped");
  const lines = ASIA_TOP.securities;
  const levels = { "asia-top-capped": { capital: 900 }, "asia-top": { capital: 1200 } };
  await c.bringIn({ members: lines.slice(0, 30), reserve: lines.slice(32, 37), levels });
  const reserves = async (date) =>
    (await membershipOn(c.workspace, "asia-top-capped", date)).reserve.map(({ company }) => company);
  expect(await reserves("2026-04-10")).toEqual(["C33", "C34", "C35", "C36", "C37"]);

  const prices = lines.map(({ id, price }) => ({
    id,
    date: "2026-04-13",
    price: id === "C37" ? price * 2 : price,
  }));
  await loadDaily(c.context("manager"), { prices });
  await publishDaily(c.context("manager"), "asia-top-capped");
  expect((await c.levels("capital", "asia-top")).map(({ value }) => Math.round(value))).toEqual([1200, 1200]);
  const { opening } = (await openingView(c.context("ann"), "asia-top")).inForce;
  expect((await watchList(c.context("ann"), opening)).moves.map(({ company }) => company)).toEqual([
    "C37",
    "C30",
  ]);

  await c.pass(
    await c.record({ type: "delisting", id: "C03", announcedOn: "2026-04-14", date: "2026-04-22" }),
  );
  const ids = (await c.held("2026-04-30")).map(({ id }) => id);
  expect([ids.length, ids.includes("C03"), ids.includes("C37")]).toEqual([30, false, true]);
  expect(await reserves("2026-04-30")).toEqual(["C33", "C34", "C35", "C36"]);
});

test("its first review starts from what it then holds, with weights before and turnover", async () => {
  const c = await desk();
  await c.bringIn();
  await c.pass(await c.record({ type: "split", id: "C05", ratio: 2, date: "2026-04-20" }));
  c.setDay("2026-09-14");
  const securities = ladder(30, { 5: { shares: 19_990, price: 0.5 } });
  const tables = { securities, cappingPrices: securities.map(({ id, price }) => ({ id, price })) };
  await expect(c.open(tables, { month: "2026-03" })).rejects.toThrow("brought in as of 10 Apr 2026");
  await expect(c.open({ ...tables, members: ["C01"] }, { month: "2026-09" })).rejects.toThrow(
    "no members file",
  );

  const { result, manifest } = await c.open(tables, { month: "2026-09" });
  expect(manifest.inputs.members.name).toBe("Opening of 10 Apr 2026");
  const before = (id) => Number(result.companies.find(({ company }) => company === id).previousWeight);
  expect(before("C05")).toBeCloseTo(9995 / VALUE, 12);
  expect(before("C01")).toBeCloseTo(9999 / 8 / VALUE, 12);
  // Only C01 is bought: it goes up to its whole size.
  expect(Number(result.turnover)).toBeCloseTo(9999 / (VALUE + (7 * 9999) / 8) - 9999 / 8 / VALUE, 12);
  await c.release();
  expect((await c.line("C01", "2026-09-18")).cappingFactor).toBe("0.5");
  expect((await c.line("C01", "2026-09-21")).cappingFactor).toBe("1");
  await expect(c.propose({ date: "2026-09-11", capital: 1 })).resolves.toBeTruthy();
  c.setDay("2026-09-23");
  await expect(c.propose({ date: "2026-09-21" })).rejects.toThrow("Give an earlier day");
});

test("brought in while a review is open, it becomes that review's start, and no split counts twice", async () => {
  const c = await desk(INDEX, "2026-03-11");
  await c.open();
  await c.record({ type: "split", id: "C05", ratio: 2, announcedOn: "2026-03-05", date: "2026-03-09" });
  const members = MEMBERS.map((line) => (line.id === "C05" ? { ...line, shares: 19_990, price: 0.5 } : line));
  await c.bringIn({ date: "2026-03-10", members });
  expect((await c.review()).stale).toContain("brought in as of 10 Mar 2026");
  await c.act("manager", "refresh-review");
  const { manifest, stale } = await c.review();
  const { rows } = await c.workspace.blobs.json(manifest.inputs.members.table);
  expect([stale, rows.length, rows.find(({ id }) => id === "C05").shares]).toEqual([null, 20, "19990"]);

  c.setDay("2026-03-25");
  await expect(c.propose({ date: "2026-03-23" })).rejects.toThrow(
    "Discard that review, or give an earlier day",
  );
});

test("an index that has been launched cannot be brought in, even by a motion that was already carried", async () => {
  const c = await desk(INDEX, "2026-03-11");
  const { motionId, hash } = await c.propose({ date: "2026-03-10" });
  await c.approve(motionId);
  await c.open().then(c.release);
  await expect(c.run("manager", "release-opening", { indexId: INDEX, hash })).rejects.toThrow("running here");
  await expect(c.propose({ date: "2026-03-09" })).rejects.toThrow("March 2026 review has been released");
});

test("a second opening replaces one that is before the committee, and corrects one that is in force", async () => {
  const c = await desk();
  await c.seat();
  const first = await c.propose({ capital: 250 });
  await expect(c.propose({ capital: 250 })).rejects.toThrow("before the committee already");
  await c.approve(first.motionId);
  await c.propose();
  const release = (hash) => c.run("manager", "release-opening", { indexId: INDEX, hash });
  await expect(release(first.hash)).rejects.toThrow("as it now stands");
  const outsider = async () => [
    (await openingView(c.context("dan"), INDEX)).proposed,
    (await readLog(c.context("dan"), LogFilter.parse({}))).rows.filter(
      ({ action }) => action === "propose-opening",
    ).length,
  ];
  expect(await outsider()).toEqual([null, 0]);
  const { motion } = (await openingView(c.context("ann"), INDEX)).proposed;
  await c.run("manager", "withdraw-submission", { motionId: motion.id, reason: REASON });
  await c.bringIn();
  await expect(c.propose()).rejects.toThrow("exactly so already");

  await c.closes("2026-04-13", { C01: 1.2 });
  await publishDaily(c.context("manager"));
  await c.pass(await c.record({ type: "split", id: "C05", ratio: 2, date: "2026-04-20" }));
  const members = MEMBERS.map((line) => ({ ...line, capping_factor: "1" }));
  const correction = await c.propose({ members });
  expect((await openingView(c.context("ann"), INDEX)).proposed.changes).toEqual([
    "Name C01: capping factor from 0.5 to 1.",
  ]);
  expect(await outsider()).toEqual([null, 3]);
  expect(await dueRecalculation(c.workspace, INDEX)).toBeNull();
  await c.approve(correction.motionId);
  await release(correction.hash);

  // What was published stands until it is recalculated, and the file that trackers have for the split is reissued.
  expect((await c.levels()).at(-1).value).toBeCloseTo(2500 * (1 + (0.2 * 9999) / 8 / VALUE), 8);
  expect((await dueRecalculation(c.workspace, INDEX)).restated.dates).toEqual(["2026-04-10", "2026-04-13"]);
  expect(await c.db.constituentFile.findMany({ where: { supersededBy: null } })).toMatchObject([
    { date: "2026-04-20", reissued: true },
  ]);
});

test("a fault is named with its file, row and cause, and what had to be assumed is said", async () => {
  const c = await desk();
  const faults = (given) =>
    c.propose(given).catch(({ message, problems }) => (problems?.length ? problems : message));
  expect(await faults({ date: "2026-04-11" })).toContain("No level is calculated on 11 Apr 2026");
  expect(await faults({ date: "2026-04-15" })).toContain("has not closed yet");
  expect(await faults({ capital: "2,500" })).toContain("Write each level as a number");
  expect(await faults({ members: [] })).toContain("Choose the file of members");
  const [one, two, three, ...rest] = MEMBERS;
  const members = [
    { ...one, price: "" },
    { ...two, currency: "KRW" },
    { ...three, investability: "" },
    ...rest,
  ];
  const earlier = [
    { date: "2026-04-10", level: 2400 },
    { date: "2026-04-13", level: 2500 },
  ];
  expect(await faults({ members, earlier, reserve: [rest[0]] })).toMatchObject([
    { file: "members.csv", row: 2, column: "price" },
    { file: "members.csv", row: 3, message: expect.stringContaining("no rate for KRW") },
    { file: "members.csv", row: 4, column: "investability" },
    { file: "reserve.csv", row: 2, message: expect.stringContaining("is of a member") },
    { file: "earlier.csv", row: 2, message: expect.stringContaining("whose level is 2,500") },
    { file: "earlier.csv", row: 3, column: "date" },
  ]);
  expect(await c.log()).toEqual([]);

  const bare = without(MEMBERS.slice(1), "investability", "capping_factor");
  const { doubts } = await c.propose({
    members: bare,
    capital: "2,500.5",
    earlier: [{ date: "2026-04-09", level: 250 }],
  });
  expect(doubts).toEqual([
    "The file has no investability, so each line's free float is used.",
    "The index is capped, but the file has no capping factors, so each is 1.",
    "It has 19 companies, and its rules hold 20.",
    "Price return: the last imported level is 250, and the opening level is 2,500.5.",
  ]);
});

test("a file of one close keeps a line whose price is older, and a file of many gives only the opening's day", async () => {
  const c = await desk();
  const dated = (date) =>
    MEMBERS.map((line) => ({ ...line, price_date: line.id === "C09" ? date : "2026-04-10" }));
  expect((await c.propose({ members: dated("2026-04-02") })).doubts).toEqual([
    "Valued at a price from before 10 Apr 2026: Name C09.",
  ]);
  await expect(c.propose({ members: dated("2026-04-13") })).rejects.toMatchObject({
    problems: [{ row: 10 }],
  });
  const later = MEMBERS.map((line) => ({ ...line, shares: 1, price_date: "2026-04-13" }));
  await c.bringIn({ members: [...dated("2026-04-10"), ...later] });
  expect((await c.line("C09", "2026-04-13")).shares).toBe("9991");
});

test("market data is reconciled with an opening, and its first review's data is checked against it", async () => {
  const c = await desk();
  await c.bringIn();
  const securities = ladder(30, { 3: { shares: 15_000 } });
  await c.run("manager", "load-daily-data", { files: { securities: csv("2026-04-13.csv", securities) } });
  expect(await openDifferences(c.workspace)).toMatchObject([
    { id: "C03", event: { type: "shares", shares: "15000" } },
  ]);

  c.setDay("2026-09-07");
  const { result } = await c.open({ securities: ladder(30, { 7: { price: 0.5 } }) }, { month: "2026-09" });
  expect(result.checks.find(({ kind }) => kind === "split").suspects).toMatchObject([{ company: "C07" }]);
});
