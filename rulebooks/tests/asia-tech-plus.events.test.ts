import { expect, test } from "vitest";
import { indices, newIssue, spinOff } from "../../lib/testing/events";
import { ladder, review } from "../../lib/testing/market";

const INDEX = "korea-tech-20";
const MARCH = review({ securities: ladder(30) });
const treat = async (event, ruling) => (await indices([MARCH]).treat(event, { [INDEX]: ruling }))[INDEX];

test("6.2.1 deletes a member on the day that its underlying index does, and no other's", async () => {
  const leaves = (index) => treat({ type: "underlying_deletion", id: "C05", underlying: [index] });
  expect((await leaves("asia-pacific")).moves).toEqual(["2026-04-20 delete C05 6.2.1"]);
  expect((await leaves("southbound")).moves).toEqual([]);
});

test("6.1.1 makes a new issue of any size wait for the next review", async () => {
  expect(await treat(newIssue("KR", 1e12))).toMatchObject({
    moves: [],
    why: "It waits for the next review, rule 6.1.1",
  });
  expect(await treat(newIssue("BR", 1e12))).toBeUndefined();
});

test("7.5.1 keeps the member that absorbs another, and leaves the vacancy", async () => {
  expect((await treat({ type: "merger", id: "C05", otherId: "C02" })).moves).toEqual([
    "2026-04-20 delete C05 7.5.1",
  ]);
});

test("7.5.2 does not give the place to an outside buyer, even an eligible one", async () => {
  expect((await treat({ type: "takeover", id: "C05", otherId: "C21", acceptance: 1 })).moves).toEqual([
    "2026-04-20 delete C05 7.5.2",
  ]);
});

test("7.5.3 keeps both companies of a split, which together are worth what the one was", async () => {
  const index = indices([MARCH]);
  await index.release(spinOff("C05", 0.2, { ratio: 2, icb: "30101010" }));
  const held = index.held(INDEX, "2026-04-20");
  expect(held.size).toBe(21);
  expect([held.get("C05"), held.get("KID")]).toMatchObject([
    { price: "0.6", shares: "9995" },
    { price: "0.2", shares: "19990" },
  ]);
});

test("7.4 holds a suspended member with no limit, and does not take back one that was deleted", async () => {
  const index = indices([MARCH]);
  expect((await index.treat({ type: "suspension", id: "C05" }))[INDEX].why).not.toContain("normally leaves");
  await index.release(
    { type: "suspension", id: "C05" },
    { [INDEX]: { kind: "terms", effective: "2026-05-18" } },
  );
  await index.release({ type: "suspension", id: "C06" });
  const back = async (id) => (await index.treat({ type: "relisting", id, date: "2026-06-01" }))[INDEX];
  expect((await back("C05")).moves).toEqual([]);
  expect((await back("C06")).move("update", "C06").figures).toEqual({ suspended: false });
});

test("7.1 adjusts price and shares on the ex-date, and refuses a repayment of more than the price", async () => {
  const after = async (event) => {
    const index = indices([MARCH]);
    await index.release({ id: "C10", ...event });
    const { price, shares } = index.held(INDEX, "2026-04-20").get("C10");
    return [price, shares];
  };
  expect(await after({ type: "split", ratio: 4 })).toEqual(["0.25", "39960"]);
  expect(await after({ type: "consolidation", ratio: 0.1 })).toEqual(["10", "999"]);
  expect(await after({ type: "capital_repayment", amount: 0.3 })).toEqual(["0.7", "9990"]);
  expect((await treat({ type: "capital_repayment", id: "C10", amount: 1 })).why).toContain("cannot be right");
});

test("7.1 converts a line into one that is held, or hands its place to one that is not", async () => {
  const into = await treat({ type: "conversion", id: "C10", otherId: "C01", ratio: 0.5 });
  expect(into.moves).toEqual(["2026-04-20 update C01 7.1", "2026-04-20 delete C10 7.1"]);
  expect(into.move("update", "C01").figures.shares).toBe(String(9999 + 9990 / 2));
  const heir = await treat({ type: "conversion", id: "C10", otherId: "C30", ratio: 1 });
  expect(heir.move("add", "C30").line).toMatchObject({ company: "C10", shares: String(9970 + 9990) });
});

test("5.3.4 says whether an action near a capping date was announced in time for it", async () => {
  const why = async (announcedOn) =>
    (await treat({ type: "split", id: "C05", ratio: 2, announcedOn, date: "2026-09-16" })).why;
  expect(await why("2026-09-11")).toContain("rule 5.3.3");
  expect(await why("2026-09-14")).toContain("rule 5.3.4");
});

test("7.1 restates the shares of a review that was released before a split, without adjusting the price twice", async () => {
  const index = indices([
    MARCH,
    review({ month: "2026-09", securities: ladder(30), members: MARCH.lines.map(({ id }) => id) }),
  ]);
  const { moves } = (await index.release({ type: "split", id: "C10", ratio: 2, date: "2026-09-16" }))[INDEX];
  expect(moves).toEqual(["2026-09-16 action C10 7.1", "2026-09-21 update C10 7.1"]);
  expect(index.held(INDEX, "2026-09-21").get("C10")).toMatchObject({ shares: "19980", price: "0.5" });
});

test("7.2 updates shares at the quarter, unless a review on later data comes first", async () => {
  const change = { type: "shares", id: "C10", shares: 11_000, date: "2026-08-03" };
  expect((await treat(change)).moves).toEqual(["2026-09-21 update C10 7.2"]);
  const index = indices([
    MARCH,
    review({ month: "2026-09", securities: ladder(30), members: MARCH.lines.map(({ id }) => id) }),
  ]);
  expect((await index.treat(change))[INDEX].moves).toEqual([]);
  expect((await index.treat({ ...change, date: "2026-09-07" }))[INDEX].moves).toEqual([
    "2026-09-21 update C10 7.2",
  ]);
});

test("7.3 updates a float at the quarter once it has moved by more than three points", async () => {
  expect((await treat({ type: "free_float", id: "C05", freeFloat: 0.97 })).moves).toEqual([]);
  expect(
    (await treat({ type: "free_float", id: "C05", freeFloat: 0.9699 })).move("update", "C05").figures,
  ).toEqual({ investability: "0.9699" });
});

test("6.3.1 keeps a member that is reclassified out of the eligible subsectors", async () => {
  expect(await treat({ type: "icb_change", id: "C05", icb: "30101010" })).toMatchObject({
    moves: ["2026-06-22 update C05 6.3.1"],
    why: expect.stringContaining("stays until a review tests it"),
  });
});
