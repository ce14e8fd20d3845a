import { expect, test } from "vitest";
import { indices, newIssue, spinOff } from "../../lib/testing/events";
import { line } from "../../lib/testing/lines";
import { id, range, review } from "../../lib/testing/market";

const INDEX = "cnbc-asia-100";
/** C01 is worth 199bn and C100, the smallest member, 100bn. */
const securities = range(1, 125).map((rank) =>
  line(id(rank), "JP", (200 - rank) * 1e9, { underlying: "asia-pacific" }),
);
const MARCH = review({ index: INDEX, securities });
const treat = async (event, options, ruling) =>
  (await indices([MARCH], options).treat(event, { [INDEX]: ruling }))[INDEX];
const BID = { type: "takeover", id: "C05", acceptance: 0.6 };

test("6.4.1 leaves the date and the price of a removal to a recorded decision", async () => {
  expect((await treat({ type: "delisting", id: "C05" })).latitude).toMatchObject({ terms: "needed" });
  const { moves, move } = await treat(
    { type: "delisting", id: "C05" },
    {},
    { kind: "terms", effective: "2026-04-23", price: "200000" },
  );
  expect(moves).toEqual(["2026-04-23 delete C05 6.4.1"]);
  expect(move("delete", "C05").price).toBe("200000");
});

test("5.4.5 does not replace a member that is taken over or deleted while suspended", async () => {
  expect(await treat(BID)).toMatchObject({
    moves: ["2026-04-20 delete C05 6.5.2"],
    why: expect.stringContaining("rule 5.4.5"),
  });
  const { moves } = await treat(
    { type: "suspension", id: "C05" },
    {},
    { kind: "terms", effective: "2026-05-18", price: "0" },
  );
  expect(moves).toEqual(["2026-04-20 update C05 6.6.1", "2026-05-18 delete C05 6.6.1"]);
});

test("5.4.6 leaves the place empty after a review that was already determined", async () => {
  const index = indices([
    MARCH,
    review({ index: INDEX, month: "2026-09", securities, members: MARCH.lines.map((held) => held.id) }),
  ]);
  const { why } = (await index.release({ ...BID, date: "2026-09-14" }))[INDEX];
  expect(why).toContain("rule 5.4.6");
  expect(["2026-09-11", "2026-09-14", "2026-09-21"].map((date) => index.held(INDEX, date).size)).toEqual([
    100, 99, 99,
  ]);
});

test("6.5.1 keeps the member that absorbs another, and leaves the vacancy", async () => {
  expect((await treat({ type: "merger", id: "C05", otherId: "C02", shares: 2e6 })).moves).toEqual([
    "2026-04-20 delete C05 6.5.1",
    "2026-04-20 update C02 6.5.1",
  ]);
});

test("6.5.2 gives the place to an outside buyer of any size, if it is eligible", async () => {
  expect((await treat({ ...BID, otherId: "C125" })).moves).toEqual([
    "2026-04-20 delete C05 6.5.2",
    "2026-04-20 add C125 6.5.2",
  ]);
  const abroad = await treat({
    ...BID,
    otherId: "US1",
    name: "Buyer",
    country: "US",
    currency: "USD",
    price: 1e6,
    shares: 1e6,
  });
  expect(abroad).toMatchObject({
    moves: ["2026-04-20 delete C05 6.5.2"],
    why: expect.stringContaining("Buyer does not qualify"),
  });
});

test("6.5.3 holds 101 companies for three days, then deletes the smallest at the close of the split", async () => {
  const prices = [
    { id: "C01", date: "2026-04-17", price: 300_000 },
    { id: "C99", date: "2026-04-20", price: 90_000 },
  ];
  const index = indices([MARCH], { prices });
  expect((await index.release(spinOff("C01", 150_000)))[INDEX].moves.at(-1)).toBe(
    "2026-04-23 delete C99 6.5.3",
  );
  expect(["17", "20", "21", "22", "23"].map((day) => index.held(INDEX, `2026-04-${day}`).size)).toEqual([
    100, 101, 101, 101, 100,
  ]);
});

test("6.5.3 holds a spun-off security that is not equity for two trading days", async () => {
  const { moves } = await treat(spinOff("C01", 10_000, { securityType: "loan_stock" }));
  expect(moves).toEqual([
    "2026-04-20 action C01 6.5.3",
    "2026-04-20 add KID 6.5.3",
    "2026-04-22 delete KID 6.5.3",
  ]);
});

test("6.3.1 takes a new issue that ranks 80th in the universe after its fifth day, and deletes the smallest", async () => {
  const issue = (cap, options) => treat(newIssue("JP", cap, { underlying: ["asia-pacific"] }), options);
  expect((await issue(120.001e9)).moves).toEqual([
    "2026-04-27 add NEW 6.3.1",
    "2026-04-27 delete C100 6.3.1",
  ]);
  expect((await issue(120e9)).moves).toEqual([]);
  // A non-member that has risen above it counts too.
  expect(
    (await issue(120.001e9, { prices: [{ id: "C110", date: "2026-04-20", price: 150_000 }] })).moves,
  ).toEqual([]);
  const calendars = [{ country: "JP", from: "2026-01-01", to: "2026-12-31", exceptions: ["2026-04-22"] }];
  expect((await issue(150e9, { calendars })).moves[0]).toBe("2026-04-28 add NEW 6.3.1");
});

test("6.3.2 keeps out a new issue from a country that did not pass the screen", async () => {
  expect(await treat(newIssue("NZ", 500e9, { underlying: ["asia-pacific"] }))).toMatchObject({
    moves: [],
    why: expect.stringContaining("rule 6.3.2"),
  });
});

test("6.1 adjusts for rights on the ex-date, unless they cost the last close or more", async () => {
  const index = indices([MARCH]);
  expect(
    (await index.treat({ type: "rights", id: "C100", ratio: 1.25, amount: 100_000 }))[INDEX].moves,
  ).toEqual([]);
  await index.release({ type: "rights", id: "C100", ratio: 1.25, amount: 50_000 });
  expect(index.held(INDEX, "2026-04-20").get("C100")).toMatchObject({ price: "90000", shares: "1250000" });
});

test("6.2 leaves even a large share change to the quarter", async () => {
  expect((await treat({ type: "shares", id: "C05", shares: 1_500_000 })).moves).toEqual([
    "2026-06-22 update C05 6.2",
  ]);
});
