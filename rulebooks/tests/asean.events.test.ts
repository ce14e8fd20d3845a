import { expect, test } from "vitest";
import { sourceLines } from "../../lib/engine/sub-indices/source-lines";
import { indices, newIssue, spinOff } from "../../lib/testing/events";
import { line } from "../../lib/testing/lines";
import { range, review } from "../../lib/testing/market";

const [ALL, SHARIAH, EX_DEVELOPED, STARS] = [
  "asean-all-share",
  "asean-shariah",
  "asean-ex-developed",
  "asean-stars",
];
/** Each country has 40 companies from 59bn down to 20bn. The last is outside the top 98% with `OUT`, so 39 of 1,560bn are in. */
const market = (country, section) => [
  ...range(1, 40).map((rank) =>
    line(`${country}${rank}`, country, (60 - rank) * 1e9, {
      market: section,
      shariah: "true",
      nominated: String(rank <= 30),
    }),
  ),
  line(`${country}OUT`, country, 19e9, { market: section, shariah: "true", nominated: "false" }),
];
const securities = [...market("TH", "SET"), ...market("VN", "HOSE"), ...market("SG", "Mainboard")];
const allShare = review({ index: ALL, securities });
const source = sourceLines(allShare.result, allShare.rulebook);
const REVIEWS = [
  allShare,
  ...[SHARIAH, EX_DEVELOPED].map((index) => review({ index, securities, source })),
  review({ index: STARS, securities }),
];
const treat = (event, rulings) => indices(REVIEWS).treat(event, rulings);
const thai = (cap, fields) => newIssue("TH", cap, { market: "SET", ...fields });

test("6.1.1 takes a new issue worth 2% of its country's index, or 1% in Vietnam, on the shares offered", async () => {
  const entered = await treat(thai(31.2e9));
  expect(entered[ALL].moves).toEqual(["2026-04-27 add NEW 6.1.1"]);
  expect(entered[ALL].move("add", "NEW").line).toMatchObject({ shares: "1000000", investability: "0.25" });
  expect(entered[EX_DEVELOPED].moves).toEqual(["2026-04-27 add NEW 6.1.1"]);
  expect((await treat(thai(31.199e9)))[ALL].moves).toEqual([]);
  expect((await treat(newIssue("VN", 15.6e9, { market: "HOSE" })))[ALL].moves).toHaveLength(1);
  expect((await treat(newIssue("SG", 99e9, { market: "Mainboard" })))[EX_DEVELOPED]).toBeUndefined();
  expect((await treat(thai(99e9, { offeredShares: 150_000 })))[ALL].why).toContain("rule 4.2.3");
});

test("6.1.1 adds it with the review's changes if its fifth day falls in the review week", async () => {
  const joins = async (date) => (await treat(thai(99e9, { date })))[ALL].changes[0].effective;
  expect([await joins("2026-06-08"), await joins("2026-06-09"), await joins("2026-06-16")]).toEqual([
    "2026-06-15",
    "2026-06-22",
    "2026-06-23",
  ]);
});

test("6.1.4 puts a fast entrant into the Stars in place of its exchange's smallest", async () => {
  expect((await treat(thai(31.2e9)))[STARS].moves).toEqual([
    "2026-04-27 add NEW 6.1.4",
    "2026-04-27 delete TH30 6.1.4",
  ]);
  expect((await treat(thai(31e9)))[STARS].moves).toEqual([]);
  expect((await treat(newIssue("VN", 99e9, { market: "HNX" })))[STARS].moves).toEqual([
    "2026-04-27 add NEW 6.1.4",
  ]);
});

test("6.1.7 makes the Shariah index wait for its next review", async () => {
  expect((await treat(thai(99e9)))[SHARIAH]).toMatchObject({
    moves: [],
    why: "It waits for the next review, rule 6.1.7",
  });
  expect(
    (await treat({ type: "takeover", id: "TH5", otherId: "THOUT", acceptance: 1 }))[SHARIAH].moves,
  ).toEqual(["2026-04-20 delete TH5 7.3.2"]);
});

test.each(["variable", "best_effort", "direct"])("6.1.8 keeps out a %s offering", async (offering) => {
  expect((await treat(thai(99e9, { offering })))[ALL]).toMatchObject({
    moves: [],
    why: expect.stringContaining("rule 6.1.8"),
  });
});

test("6.2.3 carries a deletion into the derived indices, on the day and at the price decided", async () => {
  const treated = await treat(
    { type: "delisting", id: "TH5" },
    { [ALL]: { kind: "terms", effective: "2026-04-24", price: "7" } },
  );
  for (const index of [ALL, SHARIAH, EX_DEVELOPED])
    expect(treated[index].changes).toMatchObject([
      { effective: "2026-04-24", move: { id: "TH5", price: "7" } },
    ]);
  expect(
    (await treat({ type: "delisting", id: "TH5" }, { [ALL]: { kind: "decline" } }))[SHARIAH].moves,
  ).toEqual([]);
});

test("7.3.1 keeps the member that absorbs another, and leaves the vacancy", async () => {
  const treated = await treat({ type: "merger", id: "TH5", otherId: "TH2" });
  for (const index of [ALL, STARS]) expect(treated[index].moves).toEqual(["2026-04-20 delete TH5 7.3.1"]);
});

test("7.3.2 gives the place to an outside buyer on an eligible market, and to no other", async () => {
  const bid = { type: "takeover", id: "TH5", acceptance: 0.9, otherId: "THOUT" };
  expect((await treat(bid))[ALL].moves).toEqual([
    "2026-04-20 delete TH5 7.3.2",
    "2026-04-20 add THOUT 7.3.2",
  ]);
  expect((await treat({ ...bid, market: "mai" }))[ALL].moves).toEqual(["2026-04-20 delete TH5 7.3.2"]);
});

test("7.3.3 keeps each company of a split that is larger than its country's smallest member", async () => {
  // TH1 is worth 59bn and TH39 21bn.
  const small = await treat(spinOff("TH1", 21_000));
  expect(small[ALL].moves).toEqual(["2026-04-20 action TH1 7.3.3"]);
  expect(small[STARS].moves).toContain("2026-04-20 add KID 7.3.3");
  const large = await treat(spinOff("TH1", 38_000));
  expect(large[ALL].moves.slice(1)).toEqual(["2026-04-20 add KID 7.3.3", "2026-04-20 delete TH1 7.3.3"]);
  expect(large[EX_DEVELOPED].moves.slice(1)).toEqual([
    "2026-04-20 add KID 7.3.3",
    "2026-04-20 delete TH1 6.2.3",
  ]);
  expect(large[SHARIAH].moves.slice(1)).toEqual(["2026-04-20 delete TH1 6.2.3"]);
});

test("4.1.8 deletes a member under surveillance at the quarter, with the indices drawn from it", async () => {
  const treated = await treat({ type: "surveillance", id: "TH5" });
  expect([ALL, SHARIAH, STARS].map((index) => treated[index].moves)).toEqual([
    ["2026-06-22 delete TH5 4.1.8"],
    ["2026-06-22 delete TH5 6.2.3"],
    [],
  ]);
});

test("7.4 holds a suspended member until someone decides", async () => {
  expect((await treat({ type: "suspension", id: "TH5" }))[ALL]).toMatchObject({
    moves: ["2026-04-20 update TH5 7.4"],
    latitude: { terms: "open" },
  });
});

test("7.1 takes in a split on its ex-date, and other share changes at the quarter", async () => {
  expect((await treat({ type: "split", id: "TH5", ratio: 2 }))[ALL].moves).toEqual([
    "2026-04-20 action TH5 7.1",
  ]);
  expect((await treat({ type: "shares", id: "TH5", shares: 1_010_001 }))[ALL].moves).toEqual([
    "2026-06-22 update TH5 7.1",
  ]);
});

test("7.2.1 updates a float at the quarter, with no regard to a foreign limit", async () => {
  const { move } = (await treat({ type: "free_float", id: "TH5", freeFloat: 0.8, foreignLimit: 0.49 }))[ALL];
  expect(move("update", "TH5").figures).toEqual({ investability: "0.8" });
});
