import { existsSync } from "node:fs";
import { zipSync } from "fflate";
import { expect, test } from "vitest";
import { eventSource } from "../../queries/events/event-source";
import { membershipOn } from "../../queries/indices/membership";
import { committee, REASON, STANDARD } from "../../testing/committee";
import { loadDaily } from "../../testing/daily-data";
import { afterMarch } from "../../testing/event-desk";
import { koreanFiles, KOREAN_FILES } from "../../testing/korean-days";
import { csv, ladder } from "../../testing/market";
import { openDifferences } from "../daily-data/differences";
import { readEvent } from "../events/stored-event";

const LAUNCH = { ...STANDARD, members: undefined };
const loadDay = (c, date, rows) =>
  c.run("manager", "load-daily-data", { files: { securities: csv(`${date}.csv`, rows) } });
const open = async (c) =>
  (await openDifferences(c.workspace)).map(({ id, kind, date, title }) => [id, kind, date, title]);
const confirm = async (c, id, terms = {}) => {
  const keys = (await openDifferences(c.workspace))
    .filter((one) => !id || one.id === id)
    .map(({ key }) => key);
  const { eventIds } = await c.run("manager", "confirm-differences", { keys, ...terms });
  c.turnToEvent?.(eventIds[0]);
  return eventIds;
};
const held = async (c, date, id) =>
  (await membershipOn(c.workspace, "korea-tech-20", date)).lines.find((line) => line.id === id);

test("each kind of difference becomes an event, and those in lines that nobody holds do not", async () => {
  const c = await afterMarch(LAUNCH);
  await loadDay(c, "2026-04-09", ladder(30));
  expect(await open(c)).toEqual([]);
  const changes = {
    1: { shares: 10_100 },
    2: { price: 0.51, shares: 2 * 9998 },
    3: { price: 9.8 },
    5: { id: "N05" },
    6: { price: 0.62 / 1.07 },
    28: { price: 0.5, shares: 1 },
  };
  await loadDay(
    c,
    "2026-04-10",
    ladder(30, changes).filter(({ id }) => id !== "C04"),
  );
  expect((await open(c)).sort()).toEqual([
    ["C01", "shares", "2026-04-10", "Share change to 10,100"],
    ["C02", "price", "2026-04-10", "Split, 2 for 1"],
    ["C03", "price", "2026-04-10", "Consolidation, 1 for 10"],
    ["C04", "vanished", "2026-04-10", "Delisting"],
    ["C05", "new-id", "2026-04-10", "Conversion into N05, 1 for 1"],
  ]);

  const [{ key }] = (await openDifferences(c.workspace)).filter(({ id }) => id === "C03");
  await c.run("manager", "dismiss-difference", { key, reason: REASON });
  expect(await c.log({ action: "dismiss-difference" })).toMatchObject([{ company: "C03", reason: REASON }]);
  await expect(c.run("manager", "confirm-differences", { keys: [key] })).rejects.toThrow("have changed");

  await confirm(c, "C05");
  await c.pass();
  expect([await held(c, "2026-04-14", "C05"), await held(c, "2026-04-14", "N05")]).toMatchObject([
    undefined,
    { shares: "9995" },
  ]);
  const [split] = await confirm(c, "C02");
  await c.run("manager", "withdraw-event", { eventId: split, reason: REASON });
  expect(await confirm(c)).toHaveLength(3);
  expect(await open(c)).toEqual([]);

  // The same figures on the next day are no news, and nor is a count that lags behind a split.
  await c.record({ type: "split", id: "C07", ratio: 3, date: "2026-04-13" });
  await loadDay(
    c,
    "2026-04-13",
    ladder(30, { ...changes, 7: { price: 0.33 } }).filter(({ id }) => id !== "C04"),
  );
  expect(await open(c)).toEqual([]);
});

test("a previous close that is not ours asks for its terms, unless a dividend or a missing day explains it", async () => {
  const c = await afterMarch(LAUNCH);
  const day = (date, references = {}, all = 1) =>
    loadDaily(c.context("manager"), {
      prices: ladder(30).map(({ id }) => ({ id, date, price: 1, previous_close: references[id] ?? all })),
    });
  await day("2026-04-06");
  await day("2026-04-08", {}, 1.03);
  expect(await open(c)).toEqual([]);
  await loadDaily(c.context("manager"), { dividends: [{ id: "C02", ex_date: "2026-04-09", amount: 0.05 }] });
  const { load } = await day("2026-04-09", { C01: 0.9, C02: 0.95, C03: 0.25, C04: 1.07 });
  expect(await open(c)).toEqual([
    ["C01", "previous-close", "2026-04-09", null],
    ["C03", "previous-close", "2026-04-09", "Split, 4 for 1"],
    ["C04", "previous-close", "2026-04-09", null],
  ]);
  await expect(confirm(c, "C01")).rejects.toThrow("Give the terms");
  await expect(confirm(c, "C01", { type: "rights", newShares: "10" })).rejects.toThrow("too few");

  // One new share for each old at 0.8 gives (1 + 0.8) ÷ 2.
  const [rights] = await confirm(c, "C01", { type: "rights", newShares: "9,999" });
  expect((await readEvent(c.db, rights)).facts).toMatchObject({ newShares: "9999", amount: "0.8" });
  await c.pass();
  expect((await held(c, "2026-04-09", "C01")).shares).toBe("19998");
  await c.run("manager", "withdraw-load", { load, reason: REASON });
  expect(await open(c)).toEqual([]);
});

test("a file of the whole market is never refused for a line that nobody holds, and can be sent again with more rows", async () => {
  const c = await afterMarch(LAUNCH);
  const load = (rows, more) =>
    c.run("manager", "import-events", {
      files: {
        file: csv(
          "vendor.csv",
          rows.map((row) => ({ announced_on: "2026-04-14", date: "2026-04-20", ...row })),
        ),
      },
      ...more,
    });
  const rows = [
    { type: "rights", id: "C01", new_shares: 3333, amount: 0.5 },
    { type: "split", id: "ELSEWHERE", ratio: 2 },
    { type: "split", id: "C29", ratio: 2 },
  ];
  expect(await load(rows, { despiteDoubts: false })).toEqual({ eventIds: [1, 2, 3], doubts: [] });
  const again = await load([
    ...rows,
    { type: "tender", id: "OTHER" },
    { type: "split", id: "ANOTHER" },
    { type: "split", id: "c02", ratio: 2 },
  ]);
  expect(again.eventIds).toEqual([4]);
  expect(again.doubts.map((doubt) => doubt.match(/row (\d)/)[1])).toEqual(["7", "5", "6"]);
  await expect(
    load([
      { ...rows[0], amount: 0.6 },
      { type: "delisting", id: "X" },
    ]),
  ).rejects.toMatchObject({
    problems: [{ row: 2, message: "already has this on record with other figures, as event 1" }],
  });
  await expect(load([{ ...rows[0], date: "2026-04-21", ratio: 2 }])).rejects.toMatchObject({
    problems: [{ column: "new_shares" }],
  });

  c.turnToEvent(1);
  await c.pass();
  expect((await held(c, "2026-04-20", "C01")).shares).toBe(String(9999 + 3333));

  const file = { name: "notice.pdf", bytes: Buffer.from("%PDF made up") };
  await c.run("manager", "attach-source", { eventId: 1, files: { file } });
  const typed = await c.record({ type: "split", id: "C03", ratio: 2, files: { file } });
  for (const event of [1, typed]) expect(await eventSource(c.context("auditor"), event)).toEqual(file);
});

test.skipIf(!existsSync(KOREAN_FILES))(
  "the Korean files show LG Display's rights issue",
  { timeout: 120_000 },
  async () => {
    const c = await committee();
    const { daily, classifications } = koreanFiles();
    const load = (...dates) => {
      const own = dates.map((date) => [`stock_data_${date}.csv`, daily(date)]);
      const files = {
        securities: { name: "krx.zip", bytes: zipSync(Object.fromEntries(own), { level: 0 }) },
      };
      return c.run("manager", "load-daily-data", {
        files,
        mappings: { securities: { answers: { classes: "join" } } },
      });
    };
    await load("20230821", "20230831", "20230908");
    await c.run("manager", "load-daily-data", {
      files: { securities: classifications, fx: csv("rates.csv", [{ currency: "KRW", per_usd: 1320 }]) },
      date: "2023-08-21",
    });
    c.setDay("2023-09-11");
    await c.open({}, { month: "2023-09" });
    await c.release();
    const lg = async () => (await openDifferences(c.workspace)).filter(({ id }) => id === "034220");

    c.setDay("2024-01-25");
    await load("20240124", "20240125");
    expect(await lg()).toMatchObject([
      { date: "2024-01-25", markedDown: { close: 13_740, reference: 12_700 } },
    ]);

    c.setDay("2024-03-26");
    await load("20240325", "20240326");
    const [old, added] = [357_815_700, 142_184_300];
    const [found, ...others] = await lg();
    expect([found.event, others]).toMatchObject([
      { type: "rights", date: "2024-01-25", newShares: String(added) },
      [],
    ]);
    expect((13_740 * old + found.event.amount * added) / (old + added)).toBeCloseTo(12_700, 4);
    await confirm(c, "034220");
    expect(await lg()).toEqual([]);
  },
);
