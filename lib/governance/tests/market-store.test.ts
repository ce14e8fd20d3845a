import { expect, test } from "vitest";
import { dataCoverage } from "../../queries/data/coverage";
import { dayData } from "../../queries/data/day-data";
import { listLoads } from "../../queries/data/loads";
import { releasedReviews, watchList } from "../../queries/analysis/outlook";
import { decodeVolumes } from "../../market/volume-history";
import { committee, REASON, STANDARD } from "../../testing/committee";
import { loadDaily, publishDaily } from "../../testing/daily-data";
import { afterMarch } from "../../testing/event-desk";
import { csv, id, ladder, range, without } from "../../testing/market";
import { closesOn } from "../daily-data/closes-on";
import { dailyState } from "../daily-data/daily-store";
import { readBook } from "../daily-data/month-book";
import { registerOn } from "../daily-data/register";
import { volumesUpTo } from "../daily-data/stored-volumes";
import { loadRevision } from "../reviews/load-review";
import { dueQuarters } from "../events/due-quarters";
import { dueRecalculation } from "../levels/recalculation";
import { differInWeightsOnly } from "../reviews/compare-revisions";
import { loadWorld } from "../timeline/load-world";
import { packBytes, packJson, saveBlobs } from "../../ledger/blobs";
import { dayNumber } from "../../market/calendar-date";
import { packFloats } from "../../market/pack-floats";
import { verifyPack } from "../../evidence/verify-pack";
import { evidencePack } from "../../papers/review-downloads";

const loadDay = (c, date, rows) =>
  c.run("manager", "load-daily-data", {
    files: { securities: csv(`market_${date.replaceAll("-", "")}.csv`, rows) },
  });
const withdraw = (c, load) => c.run("manager", "withdraw-load", { load, reason: REASON });
const register = async ({ workspace }, date) =>
  registerOn(workspace, (await dailyState(workspace)).state, date);
const closes = (date, price = () => 1) =>
  range(1, 30).map((rank) => ({ id: id(rank), date, price: price(rank) }));

test("a day is stored as its changes, and the order of loads and a withdrawn one make no difference", async () => {
  const days = {
    "2026-01-29": ladder(30),
    "2026-01-30": ladder(30, { 2: { shares: 5 } }),
    "2026-02-02": ladder(29),
    "2026-03-02": ladder(30, { 3: { free_float: 0.5 } }),
    "2026-03-03": ladder(30, { 3: { free_float: 0.5 } }),
  };
  const dates = Object.keys(days);
  const inOrder = await committee();
  for (const date of dates) await loadDay(inOrder, date, days[date]);
  const { workspace } = inOrder;
  const book = await readBook(workspace, (await dailyState(workspace)).state, "2026-01");
  const { entries } = await workspace.blobs.json(book.days[1].changes);
  expect(entries).toMatchObject([{ line: { id: "C02", shares: "5" }, news: ["shares"] }]);
  const sheet = await workspace.blobs.json(book.layers.findLast(({ kind }) => kind === "securities").hash);
  expect(sheet).toMatchObject({ rows: [{ id: "C02" }], absent: ["C02"] });
  expect((await register(inOrder, "2026-02-27")).lines.get("C30").goneOn).toBe("2026-02-02");
  expect((await register(inOrder, "2026-02-27")).lines.get("C02")).toMatchObject({
    line: { shares: "9998" },
    sharesOn: "2026-02-02",
  });
  const seen = async (c) =>
    Promise.all(
      dates.map(async (date) =>
        [...(await register(c, date)).lines].map(([, { news: _, ...entry }]) => entry),
      ),
    );
  const expected = await seen(inOrder);
  const { prices } = (await dailyState(workspace)).state;

  const shuffled = await committee();
  await loadDay(shuffled, dates[4], days[dates[4]]);
  const wrong = await loadDay(shuffled, "2026-01-30", ladder(31, { 1: { shares: 7, price: 9 } }));
  for (const at of [2, 0, 3, 1]) await loadDay(shuffled, dates[at], days[dates[at]]);
  await withdraw(shuffled, wrong.load);
  expect(await seen(shuffled)).toEqual(expected);
  expect((await dailyState(shuffled.workspace)).state.prices).toEqual(prices);
});

test("one file gives closes and volumes too, a few rows remove nobody, and a file needs a day that has begun", async () => {
  const c = await committee();
  await loadDay(
    c,
    "2026-03-02",
    ladder(30).map((line) => ({ ...line, volume: 100 })),
  );
  await loadDay(c, "2026-03-03", [{ id: "C01", shares: 20_000, volume: 7 }]);
  await c.run("manager", "load-daily-data", {
    files: {
      prices: csv("closes 2026-03-03.csv", [{ id: "C01", price: 2 }]),
      "prices.2": csv("closes 2026-03-05.csv", [{ id: "C01", price: 3 }]),
      volumes: csv("volumes.csv", [{ id: "C02", volume: 9 }]),
    },
    date: "2026-03-03",
  });
  expect([...(await register(c, "2026-03-03")).lines.values()].filter(({ goneOn }) => goneOn)).toEqual([]);
  expect((await closesOn(c.workspace, "2026-03-04")).price("C01")).toEqual({
    value: "2",
    date: "2026-03-03",
  });
  const { history } = await volumesUpTo(c.workspace, (await dailyState(c.workspace)).state, "2026-03-06");
  expect([...history.volumes.slice(0, 4)]).toEqual([100, 7, 100, 9]);
  expect([...history.shares.slice(0, 4)]).toEqual([9999, 20_000, 9998, 9998]);
  // The clock is at Monday 9 March.
  expect((await dataCoverage(c.context("auditor"))).find(({ kind }) => kind === "prices").gaps).toEqual([
    { from: "2026-03-06", to: "2026-03-06", days: 1 },
    { from: "2026-03-04", to: "2026-03-04", days: 1 },
  ]);

  const refused = (name, rows) =>
    c
      .run("manager", "load-daily-data", { files: { securities: csv(name, rows) } })
      .catch(({ problems }) => problems);
  expect(await refused("market.csv", ladder(2))).toMatchObject([
    { file: "market.csv", row: 2, column: "date" },
  ]);
  expect(await refused("2026-04-01.csv", ladder(2))).toMatchObject([{ value: "2026-04-01" }]);
  expect(await refused("2026-03-04.csv", ladder(2, { 2: { shares: -1 } }))).toMatchObject([
    { row: 3, column: "shares" },
  ]);
});

test("a review opens with no upload, takes its capping prices when they come, and keeps its own copy", async () => {
  const c = await committee();
  const members = { members: STANDARD.members };
  await expect(c.open(members)).rejects.toThrow("The market data has no securities as of");
  const uploaded = await c.open(STANDARD);
  const { cutOff, capping } = uploaded.result.dates;
  await c.act("manager", "discard-review", { reason: REASON });

  await loadDay(
    c,
    "2026-01-30",
    ladder(30).map(({ id: line }) => ({ id: line, free_float: 1, icb: "10102010" })),
  );
  await loadDay(c, cutOff, without(ladder(30), "free_float", "icb", "trbc"));
  await loadDaily(c.context("manager"), { fx: [{ currency: "KRW", date: cutOff, per_usd: 1400 }] });
  const opened = await c.open(members);
  expect(opened.result.lines.map((line) => line.id)).toEqual(uploaded.result.lines.map((line) => line.id));
  expect(opened.result.capping.indicative).toBe(true);
  expect(opened.manifest.inputs.securities.store.parts).toEqual([
    { title: "Closes", date: cutOff },
    { title: "Share counts", date: cutOff },
    { title: "Free floats", date: "2026-01-30" },
    { title: "Classifications", date: "2026-01-30" },
  ]);
  await c.approve();

  // A day between the cut-off and the capping date is nothing to it.
  c.setDay("2026-03-16");
  await loadDaily(c.context("manager"), { prices: closes("2026-03-10") });
  expect((await c.review()).stale).toBeNull();
  await loadDaily(c.context("manager"), {
    prices: closes(capping, (rank) => (rank === 1 ? 1.5 : 1)),
    fx: [{ currency: "KRW", date: capping, per_usd: 1410 }],
  });
  const approved = await c.review();
  expect(approved.stale).toContain("on which its weights are capped");
  await c.act("manager", "refresh-review");
  const capped = await c.review();
  expect([capped.stale, capped.result.capping.indicative]).toEqual([null, false]);
  expect(capped.manifest.decisions).toEqual(approved.manifest.decisions);
  expect(differInWeightsOnly(approved, capped)).toBe(true);

  // C14 would have entered. A wrong count keeps it out, until that load is withdrawn.
  const wrong = await loadDay(c, cutOff, [{ id: "C14", shares: 1 }]);
  expect((await c.review()).stale).toBe(
    `Load ${wrong.load} has changed the securities that it takes from the market data.`,
  );
  await c.act("manager", "refresh-review");
  expect(await c.held()).not.toContain("C14");
  await withdraw(c, wrong.load);
  expect((await c.review()).stale).toContain("has been withdrawn");
  await c.act("manager", "refresh-review");
  expect(await c.held()).toContain("C14");

  const released = await c.release();
  await withdraw(c, 2);
  const { rows } = await c.workspace.blobs.json((await c.review()).manifest.inputs.securities.table);
  expect([(await c.review()).revisionHash, rows.length]).toEqual([released.revisionHash, 30]);
  const pack = await evidencePack(c.context("auditor"), released.id);
  expect((await verifyPack("pack.zip", pack.bytes)).faults).toEqual([]);
});

test("old closes need an answer, and a review with its own files takes from the store only when asked", async () => {
  const c = await committee();
  await loadDay(
    c,
    "2026-01-30",
    ladder(30).map((line) => ({ ...line, volume: 5 })),
  );
  await c.open({});
  expect((await c.items()).map(({ title }) => title)).toContain("data that may be of another day");
  await c.act("manager", "discard-review", { reason: REASON });

  const { result } = await c.open({ securities: ladder(30) });
  await expect(c.act("manager", "load-files", { fromStore: ["cappingPrices"] })).rejects.toThrow(
    "has no capping prices",
  );
  c.setDay("2026-03-16");
  await loadDaily(c.context("manager"), { prices: closes(result.dates.capping) });
  expect((await c.review()).stale).toBeNull();
  await c.act("manager", "load-files", { fromStore: ["cappingPrices", "volumes"] });
  const { manifest, result: capped } = await c.review();
  expect(capped.capping.indicative).toBe(false);
  expect((await c.workspace.blobs.decoded(manifest.inputs.volumes.table, decodeVolumes)).ids).toHaveLength(
    30,
  );
});

test("whoever loaded the data that a review takes cannot vote on it", async () => {
  const c = await committee();
  await c.run("dual", "load-daily-data", { files: { securities: csv("2026-03-04.csv", ladder(30)) } });
  await c.open({});
  await c.submit();
  await expect(c.vote("dual")).rejects.toThrow(/prepare/);
});

test("rows are facts for the watch list and the quarter, and one that repeats itself undoes nothing", async () => {
  const c = await afterMarch({ ...STANDARD, members: undefined });
  await loadDay(c, "2026-04-01", ladder(30));
  await c.record({ type: "split", id: "C05", ratio: 2, date: "2026-04-06" });
  await c.record({ type: "free_float", id: "C06", freeFloat: 0.4, date: "2026-04-06" });
  await loadDay(
    c,
    "2026-04-07",
    ladder(30, { 5: { name: "Renamed" }, 6: { name: "Too" }, 7: { shares: 12_000 }, 30: { shares: 50_000 } }),
  );
  const day = (await loadWorld(c.workspace, "2026-04-14")).market.at("2026-04-14");
  expect([day.line("C05"), day.line("C06")]).toMatchObject([
    { name: "Renamed", shares: "19990" },
    { freeFloat: "0.4" },
  ]);

  const [{ revisionHash }] = await releasedReviews(c.workspace, "korea-tech-20");
  const released = await loadRevision(c.workspace, revisionHash);
  expect((await watchList(c.context("manager"), released)).moves.map(({ company }) => company)).toContain(
    "C30",
  );
  c.setDay("2026-06-02");
  await loadDay(c, "2026-06-01", [{ id: "C07", shares: 12_000 }]);
  expect((await dueQuarters(c.workspace)).map(({ month }) => month)).toEqual(["2026-06"]);
});

test("a withdrawal brings back what its load replaced, leaves published levels standing, and is on the record", async () => {
  const c = await afterMarch({ ...STANDARD, members: undefined });
  const load = (tables) => loadDaily(c.context("manager"), tables);
  const dividend = { id: "C01", ex_date: "2026-03-24", amount: 0.01 };
  await load({
    prices: [...closes("2026-03-20"), ...closes("2026-03-23")],
    dividends: [{ ...dividend, withholding: 0.2 }],
  });
  const right = (await dailyState(c.workspace)).state;
  const wrong = await load({
    prices: [{ id: "C01", date: "2026-03-23", price: 1.01 }],
    dividends: [dividend],
  });
  await publishDaily(c.context("manager"));
  const published = await c.db.levelPublication.findMany();
  expect(await listLoads(c.context("manager"))).toMatchObject([{ published: 1 }, { published: 1 }]);

  await withdraw(c, wrong.load);
  const { state } = await dailyState(c.workspace);
  expect([state.prices, state.withholding]).toEqual([right.prices, right.withholding]);
  expect(await c.db.levelPublication.findMany()).toEqual(published);
  expect((await dueRecalculation(c.workspace, "korea-tech-20")).restated.dates).toEqual(["2026-03-23"]);
  expect(await c.log({ action: "withdraw-load" })).toMatchObject([{ reason: REASON }]);
  expect(await listLoads(c.context("manager"))).toMatchObject([
    { withdraws: { load: 2 } },
    { withdrawnBy: 3 },
    { withdrawnBy: null },
  ]);
  await expect(withdraw(c, wrong.load)).rejects.toThrow("has been withdrawn");
  await expect(withdraw(c, 3)).rejects.toThrow("cannot be withdrawn");

  await load({ prices: closes("2026-03-24").slice(1) });
  expect(await dayData(c.context("auditor"))).toMatchObject({
    date: "2026-03-24",
    held: 20,
    unpriced: [{ id: "C01" }],
  });
});

test("a load from before the store kept layers can be withdrawn too", async () => {
  const c = await committee();
  const days = [dayNumber("2026-03-02")];
  const summary = JSON.stringify({ files: [], added: 0, corrected: 0, corrections: [], warnings: [] });
  // The second load corrects A, and the third corrects B.
  for (const [position, values] of [
    [1, 1],
    [2, 1],
    [2, 3],
  ].entries()) {
    const panel = packBytes(packFloats({ days, keys: ["A", "B"] }, Float64Array.from(values)));
    const month = { hash: panel.hash, figures: 2, from: "2026-03-02", to: "2026-03-02" };
    const state = packJson({
      prices: { "2026-03": month },
      fx: {},
      dividends: {},
      forwards: {},
      withholding: {},
    });
    await saveBlobs(c.db, [panel, state]);
    await c.db.dailyLoad.create({
      data: {
        seq: position + 1,
        at: new Date(),
        actorId: "manager",
        actorName: "",
        stateHash: state.hash,
        summary,
      },
    });
  }
  await loadDaily(c.context("manager"), { prices: [{ id: "C", date: "2026-03-02", price: 4 }] });
  await withdraw(c, 2);
  const { price } = await closesOn(c.workspace, "2026-03-02");
  expect(["A", "B", "C"].map((line) => price(line).value)).toEqual(["1", "3", "4"]);
});
