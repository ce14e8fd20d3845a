import { expect, test } from "vitest";
import { sourceLines } from "../../lib/engine/sub-indices/source-lines";
import { regionOf } from "../../lib/rulebook/geography";
import { indices, newIssue, spinOff } from "../../lib/testing/events";
import { line } from "../../lib/testing/lines";
import { range, review } from "../../lib/testing/market";

/** In each country a hundred companies, from 100bn down to 1bn. */
const hundred = (country, fields) =>
  range(1, 100).map((rank) =>
    line(`${country}${rank}`, country, (101 - rank) * 1e9, { icb: "10102010", trbc: "", ...fields }),
  );
const securities = [
  ...hundred("KR", { market: "KOSPI", listed_in: "KR", stock_connect: "false", security_type: "ordinary" }),
  ...hundred("CN", {
    market: "Main Board",
    listed_in: "CN",
    stock_connect: "true",
    security_type: "china_a",
  }),
  line("ADR", "CN", 90e9, { market: "NYSE", listed_in: "US", security_type: "ordinary", icb: "10102010" }),
];
const geis = review({ index: "geis", securities });
const source = sourceLines(geis.result, geis.rulebook);
const [TOP, CNBC, TECH] = ["asia-top-capped", "cnbc-asia-100", "korea-tech-20"];
const REVIEWS = [geis, ...[TOP, CNBC, TECH].map((index) => review({ index, securities, source }))];
const treat = (event, rulings) => indices(REVIEWS).treat(event, rulings);
const { fastEntry, inclusion } = geis.regions.find(
  ({ id }) => id === regionOf(geis.rulebook, "KR").id,
).levels;
const [MID, LARGE] = [Number(fastEntry.midLevel), Number(fastEntry.largeLevel)];
const korean = (cap, fields) => newIssue("KR", cap, { market: "KOSPI", offeredShares: 500_000, ...fields });

test("8.1.3 A takes a new issue above 1.5 and 0.5 times the mid level after its fifth day, on the shares offered", async () => {
  const entered = (await treat(korean(1.5 * MID + 1e6))).geis;
  expect(entered.moves).toEqual(["2026-04-27 add NEW 8.1.3 A"]);
  expect(entered.move("add", "NEW").line).toMatchObject({
    investability: "0.5",
    segment: 1.5 * MID > LARGE ? "large" : "mid",
  });
  expect((await treat(korean(1.5 * MID))).geis.moves).toEqual([]);
  expect((await treat(korean(2 * MID, { offeredShares: 250_000 }))).geis.moves).toEqual([]);
  expect((await treat(korean(2 * MID, { offeredShares: 250_001 }))).geis.moves).toHaveLength(1);
  expect((await treat(korean(2 * LARGE, { date: "2026-06-10" }))).geis.changes).toMatchObject([
    { effective: "2026-06-22", move: { line: { segment: "large" } } },
  ]);
});

test("8.1.1 lets in a float of 5% only above ten inclusion levels, and then as large", async () => {
  const low = async (cap) => (await treat(korean(cap, { offeredShares: 50_000 }))).geis;
  expect((await low(200 * Number(inclusion))).moves).toEqual([]);
  expect((await low(200 * Number(inclusion) + 1e6)).move("add", "NEW").line.segment).toBe("large");
});

test.each([
  [{ offering: "variable" }, "8.1.3 F"],
  [{ offering: "best_effort" }, "8.1.3 F"],
  [{ offering: "direct" }, "8.1.3 F"],
  [{ offering: "domestic_only" }, "8.1.1"],
  [{ country: "CN", securityType: "china_a" }, "8.1.3 B"],
])("8.1.3 F keeps out %o", async (fields, clause) => {
  const treated = await treat(korean(900e9, fields));
  expect(treated.geis).toMatchObject({ moves: [], why: expect.stringContaining(`rule ${clause}`) });
  expect([treated[TOP].moves, treated[CNBC].moves]).toEqual([[], []]);
});

test("8.1.3 D puts a demutualisation off for a month, and needs a decision on its liquidity", async () => {
  expect((await treat(korean(900e9, { offering: "demutualisation" }))).geis).toMatchObject({
    moves: ["2026-05-20 add NEW 8.1.3 A"],
    latitude: { terms: "needed" },
  });
});

test("8.1.3 A makes a fast entrant eligible for the indices drawn from it, each on its own day", async () => {
  const treated = await treat(korean(95e9));
  expect([treated[TOP].follows, treated[CNBC].follows]).toEqual(["geis", "geis"]);
  expect([TOP, CNBC, TECH].map((index) => treated[index].moves[0])).toEqual([
    "2026-04-21 add NEW 7.3.1",
    "2026-04-27 add NEW 6.3.1",
    undefined,
  ]);
});

test("9.6 gives one takeover a different result in each series", async () => {
  const bid = { type: "takeover", id: "KR3", otherId: "KR60", acceptance: 0.9, date: "2026-04-14" };
  const treated = await treat(bid, { geis: { kind: "terms", effective: "2026-04-22", price: "120000" } });
  expect(treated.geis.moves).toEqual(["2026-04-22 delete KR3 9.6"]);
  expect(treated[TECH]).toMatchObject({ moves: ["2026-04-22 delete KR3 7.5.2"], follows: "geis" });
  expect(treated[TECH].move("delete", "KR3").price).toBe("120000");
  expect(treated[CNBC].moves).toEqual(["2026-04-22 delete KR3 6.5.2", "2026-04-22 add KR60 6.5.2"]);
  expect(treated[TOP].moves).toEqual(["2026-04-15 delete KR3 7.2.2", "2026-04-15 add KR60 7.2.2"]);
});

test("9.4 keeps a spun-off company in its parent's segment", async () => {
  const { move } = (await treat(spinOff("KR1", 100))).geis;
  expect(move("add", "KID")).toMatchObject({
    stated: true,
    line: { segment: "large", price: "100", shares: "1000000" },
  });
  expect((await treat(spinOff("KR1", 100, { securityType: "fund" }))).geis.moves).toEqual([
    "2026-04-20 action KR1 9.4",
  ]);
});

test("9.5 carries the deletion of a suspended member into the indices that are drawn from it", async () => {
  const treated = await treat(
    { type: "suspension", id: "KR3" },
    { geis: { kind: "terms", effective: "2026-06-01", price: "0" } },
  );
  expect(treated[TECH].moves.at(-1)).toBe("2026-06-01 delete KR3 6.2.1");
  expect(treated[TECH].move("delete", "KR3").price).toBe("0");
  // Asia Top's own clock would normally have run out by then. If it has been kept, it leaves with the All-World's.
  expect(treated[TOP].moves.slice(0, 2)).toEqual([
    "2026-04-20 update KR3 7.4.1",
    "2026-06-01 delete KR3 7.1.1",
  ]);
});

test("9.7 deletes an A share on the day that it leaves Stock Connect, and Asia Top replaces it", async () => {
  const treated = await treat({ type: "stock_connect_removal", id: "CN2" });
  expect([treated.geis.moves, treated[CNBC].moves]).toEqual([
    ["2026-04-20 delete CN2 9.7"],
    ["2026-04-20 delete CN2 6.4.1"],
  ]);
  expect(treated[TOP].changes.map(({ move }) => move.kind)).toEqual(["delete", "add"]);
});

test("6.4.1 deletes a member under surveillance at the next quarter", async () => {
  const treated = await treat({ type: "surveillance", id: "KR3" });
  expect([treated.geis.moves, treated[TECH].moves]).toEqual([
    ["2026-06-22 delete KR3 6.4.1"],
    ["2026-06-22 delete KR3 6.2.1"],
  ]);
});

test("3.7 needs a decision on a sanctioned member, and nothing follows if that is to keep it", async () => {
  expect((await treat({ type: "sanction", id: "KR3" })).geis).toMatchObject({
    moves: ["2026-04-20 delete KR3 3.7"],
    latitude: { terms: "needed" },
  });
  expect((await treat({ type: "sanction", id: "KR3" }, { geis: { kind: "decline" } }))[TECH].moves).toEqual(
    [],
  );
});

test("6.5.3 deletes a US line at the first quarter after three months and four weeks", async () => {
  const leaves = async (date) => (await treat({ type: "hfcaa", id: "ADR", date })).geis;
  expect(await leaves("2026-05-24")).toMatchObject({
    moves: ["2026-09-21 delete ADR 6.5.3"],
    notice: { by: "2026-08-24", clause: "6.5.3" },
  });
  expect((await leaves("2026-05-25")).moves).toEqual(["2026-12-21 delete ADR 6.5.3"]);
});

test("6.5.2 switches it to its local line instead, in the same segment", async () => {
  const local = {
    otherId: "HK1",
    name: "Local",
    country: "CN",
    listedIn: "HK",
    market: "Main Board",
    currency: "USD",
    price: 90_000,
    shares: 1e6,
    freeFloat: 0.6,
  };
  const treated = await treat({ type: "hfcaa", id: "ADR", ...local });
  expect(treated.geis.moves).toEqual(["2026-06-22 add HK1 6.5.2", "2026-06-22 delete ADR 6.5.2"]);
  expect(treated.geis.move("add", "HK1").line).toMatchObject({
    company: "ADR",
    segment: "large",
    investability: "0.6",
  });
  expect(treated[CNBC].moves).toEqual(["2026-06-22 add HK1 6.4.1", "2026-06-22 delete ADR 6.4.1"]);
});

test("9.1 adjusts every index that holds a line on the ex-date", async () => {
  const { treatments } = await treat({ type: "split", id: "KR3", ratio: 3 });
  expect(treatments.map(({ changes: [{ effective, clause }] }) => `${effective} ${clause}`)).toEqual(
    ["9.1", "8.2", "6.1", "7.1"].map((clause) => `2026-04-20 ${clause}`),
  );
});

test("9.2.1 updates shares at the quarter above 1%", async () => {
  expect((await treat({ type: "shares", id: "KR90", shares: 1_010_000 })).geis.moves).toEqual([]);
  expect((await treat({ type: "shares", id: "KR90", shares: 1_010_001 })).geis.moves).toEqual([
    "2026-06-22 update KR90 9.2.1",
  ]);
});

test("9.3.1 measures an A share's three points on its float, and then applies the 25%", async () => {
  expect((await treat({ type: "free_float", id: "CN50", freeFloat: 0.97 })).geis.moves).toEqual([]);
  expect(
    (await treat({ type: "free_float", id: "CN50", freeFloat: 0.96 })).geis.move("update", "CN50").figures,
  ).toEqual({ investability: "0.24" });
});
