import { expect, test } from "vitest";
import { departs } from "../../lib/events/treatment";
import { weighAt } from "../../lib/events/valuation";
import { indices, newIssue, spinOff } from "../../lib/testing/events";
import { line } from "../../lib/testing/lines";
import { id, range, review } from "../../lib/testing/market";

const INDEX = "asia-top-capped";
/** C01 is worth 99bn and C45 55bn, at 99,000 and 55,000 a share. The top 30 are members and C31 to C35 the reserves. */
const securities = (changes = {}) =>
  range(1, 45).map((rank) =>
    line(id(rank), "HK", (100 - rank) * 1e9, { underlying: "all-world", ...changes[rank] }),
  );
const MARCH = review({ index: INDEX, securities: securities({ 10: { free_float: 0.45 } }) });
const top = (options, ...later) => indices([MARCH, ...later], options);
const treat = async (event, options, ruling) => (await top(options).treat(event, { [INDEX]: ruling }))[INDEX];

test("7.1.1 replaces a delisted member with the largest reserve at the close two days before", async () => {
  // The deletion is on Wednesday the 15th. C33 leads on Monday, and C34 only on Tuesday.
  const prices = [
    { id: "C33", date: "2026-04-13", price: 70_000 },
    { id: "C34", date: "2026-04-14", price: 90_000 },
  ];
  const { moves, reserve, notice } = await treat({ type: "delisting", id: "C05" }, { prices });
  expect(moves).toEqual(["2026-04-15 delete C05 7.1.1", "2026-04-15 add C33 7.1.1"]);
  expect(reserve.companies).toEqual(["C31", "C32", "C34", "C35"]);
  expect(notice.by).toBe("2026-04-14");
});

test("7.1.1 ranks a reserve that has split on its new shares, and passes over one that has gone", async () => {
  const index = top({ prices: [{ id: "C32", date: "2026-04-13", price: 6_800 }] });
  await index.release({ type: "split", id: "C32", ratio: 10, announcedOn: "2026-04-01", date: "2026-04-06" });
  const gone = await index.release({
    type: "delisting",
    id: "C31",
    announcedOn: "2026-04-07",
    date: "2026-04-08",
  });
  expect(gone[INDEX]).toMatchObject({ moves: [], reserve: { companies: ["C32", "C33", "C34", "C35"] } });
  const { move } = (await index.treat({ type: "delisting", id: "C05" }))[INDEX];
  expect(move("add", "C32").line).toMatchObject({ shares: "10000000", price: "6800" });
});

test("7.1.2 waits for 85% of acceptances, the bidder's new shares, and the day after an announcement after the close", async () => {
  const bid = { type: "takeover", id: "C05", acceptance: 0.85, date: "2026-04-14" };
  expect((await treat({ ...bid, acceptance: 0.849999 })).moves).toEqual([]);
  expect((await treat(bid)).moves[0]).toBe("2026-04-15 delete C05 7.2.2");
  expect((await treat({ ...bid, date: "2026-04-22" })).moves[0]).toBe("2026-04-22 delete C05 7.2.2");
  expect((await treat({ ...bid, announcedOn: "2026-04-17", afterClose: true })).moves[0]).toBe(
    "2026-04-21 delete C05 7.2.2",
  );
});

test("7.2.1 keeps the member that absorbs another, on its new shares, and fills the vacancy", async () => {
  const { moves, move } = await treat({ type: "merger", id: "C05", otherId: "C02", shares: 1_900_000 });
  expect(moves).toEqual([
    "2026-04-20 delete C05 7.2.1",
    "2026-04-20 add C31 7.2.1",
    "2026-04-20 update C02 7.2.1",
  ]);
  expect(move("update", "C02").figures).toEqual({ shares: "1900000" });
});

test("7.2.2 gives an outside buyer the place only if it is eligible and larger than every reserve", async () => {
  // C40 trades at 60,000, and C31 is worth 69bn.
  const joins = async (fields) =>
    (await treat({ type: "takeover", id: "C05", acceptance: 1, ...fields })).moves[1];
  expect(await joins({ otherId: "C40", shares: 1_150_000 })).toContain("add C31");
  expect(await joins({ otherId: "C40", shares: 1_150_001 })).toContain("add C40");
  expect(await joins({ otherId: "C40" })).toContain("add C40");
  expect(
    await joins({
      otherId: "BUYER",
      name: "Buyer",
      country: "US",
      currency: "USD",
      price: 1e6,
      shares: 1e6,
      underlying: ["all-world"],
    }),
  ).toContain("add C31");
});

test("6.5.2 adds the next three companies when two reserves are left", async () => {
  const index = top();
  const lists = [];
  for (const gone of ["C05", "C06", "C07"])
    lists.push((await index.release({ type: "delisting", id: gone }))[INDEX].reserve.companies);
  expect(lists.slice(1)).toEqual([
    ["C33", "C34", "C35"],
    ["C34", "C35", "C36", "C37", "C38"],
  ]);
  expect(index.held(INDEX, "2026-04-15").size).toBe(30);
});

test("6.5.3 takes the replacement from the new reserve list, and carries it over to the review", async () => {
  // In September C44 has risen to 26th, which is not enough to enter but heads the new list.
  const september = review({
    index: INDEX,
    month: "2026-09",
    securities: securities({ 44: { price: 74_500 } }),
    members: MARCH.lines.map((held) => held.id),
  });
  const event = { type: "delisting", id: "C05", announcedOn: "2026-09-10", date: "2026-09-11" };
  const before = ["2026-09-11 delete C05 7.1.1", "2026-09-11 add C44 7.1.1"];
  const waiting = top({}, { ...september, announced: true });
  expect(waiting.release(event)[INDEX].why).toContain("its new reserve list is used, rule 6.5.3");
  expect([...waiting.held(INDEX, "2026-09-21").keys()]).toEqual([
    ...waiting.held(INDEX, "2026-09-11").keys(),
  ]);

  const index = top({}, september);
  expect((await index.release(event))[INDEX].moves).toEqual([
    ...before,
    "2026-09-21 delete C05 7.1.1",
    "2026-09-21 add C44 7.1.1",
  ]);
  const after = index.held(INDEX, "2026-09-21");
  expect([after.size, after.has("C05"), after.has("C44")]).toEqual([30, false, true]);
});

test("7.2.3 ranks both companies of a split with the members, and deletes the smallest", async () => {
  // C01 is worth 99bn and C30 70bn.
  expect((await treat(spinOff("C01", 20_000))).moves).toEqual([
    "2026-04-20 action C01 7.2.3",
    "2026-04-20 add KID 7.2.3",
    "2026-04-20 delete KID 7.2.3",
  ]);
  expect((await treat(spinOff("C01", 80_000))).moves.slice(1)).toEqual([
    "2026-04-20 add KID 7.2.3",
    "2026-04-20 delete C01 7.2.3",
  ]);
  const prices = [{ id: "C01", date: "2026-04-17", price: 160_000 }];
  expect((await treat(spinOff("C01", 80_000), { prices })).moves.at(-1)).toBe("2026-04-20 delete C30 7.2.3");
});

test("7.3.1 takes an All-World fast entrant that ranks 20th after its first day, and deletes the smallest", async () => {
  const issue = (cap, underlying = ["all-world"]) => treat(newIssue("HK", cap, { underlying }));
  const entered = await issue(80.001e9);
  expect(entered.moves).toEqual(["2026-04-21 add NEW 7.3.1", "2026-04-21 delete C30 7.3.1"]);
  expect(entered.move("add", "NEW").line.investability).toBe("0.3");
  expect(departs(entered, { kind: "decline" })).toBe(false);
  expect(await issue(80e9)).toMatchObject({ moves: [], why: expect.stringContaining("ranks 21st") });
  expect((await issue(500e9, [])).moves).toEqual([]);
});

test("7.3.5 caps the index again if the entrant would weigh more than 10%", async () => {
  const weights = async (cap) => {
    const index = top();
    await index.release(newIssue("HK", cap, { underlying: ["all-world"], offeredShares: 1e6 }));
    return weighAt(index.held(INDEX, "2026-04-21").values(), {
      price: () => undefined,
      rate: () => undefined,
    });
  };
  expect((await weights(200e9)).every(({ cappingFactor }) => cappingFactor === "1")).toBe(true);
  // The other 29 hold 2,465bn, less the 45bn of C10 that is not free.
  const [heaviest] = await weights(1000e9);
  expect(Number(heaviest.weight)).toBeCloseTo(0.1, 14);
  expect(Number(heaviest.cappingFactor)).toBeCloseTo((0.1 * 2420) / (0.9 * 1000), 14);
});

const SUSPENSION = { type: "suspension", id: "C05", date: "2026-04-14" };

test("7.4.1 holds a suspended member at its price, or replaces it early with the best reserve of the day before", async () => {
  expect((await treat(SUSPENSION)).moves).toEqual(["2026-04-14 update C05 7.4.1"]);
  const prices = [{ id: "C34", date: "2026-04-16", price: 90_000 }];
  const early = await treat(SUSPENSION, { prices }, { kind: "terms", effective: "2026-04-17" });
  expect(early.moves.slice(1)).toEqual(["2026-04-17 delete C05 7.4.1", "2026-04-17 add C34 7.4.1"]);
  expect(early.move("delete", "C05").price).toBe("95000");
  expect(
    ["0", "95000", "50000"].map((price) => departs(early, { kind: "terms", effective: "2026-04-17", price })),
  ).toEqual([false, false, true]);
});

test("7.4.2 counts ten of its exchange's business days, and lets it go at zero on the eleventh", async () => {
  expect((await treat(SUSPENSION)).why).toContain("on 28 Apr 2026");
  const calendars = [{ country: "HK", from: "2026-01-01", to: "2026-12-31", exceptions: ["2026-04-22"] }];
  const { moves, move, why } = await treat(
    SUSPENSION,
    { calendars },
    { kind: "terms", effective: "2026-04-29", price: "0" },
  );
  expect(why).toContain("on 29 Apr 2026");
  expect(moves[1]).toBe("2026-04-29 delete C05 7.4.2");
  expect(move("delete", "C05").price).toBe("0");
});

test("7.5.1 reinstates a relisted company at its removal price only if it is larger than the smallest member", async () => {
  const index = top();
  await index.release(SUSPENSION, { [INDEX]: { kind: "terms", effective: "2026-04-28", price: "0" } });
  await index.release({ type: "delisting", id: "C29", announcedOn: "2026-04-29", date: "2026-04-30" });
  const relisted = async (relistedId, price) =>
    (await index.treat({ type: "relisting", id: relistedId, date: "2026-05-11", price }))[INDEX];
  // C32, at 68bn, is now the smallest.
  expect((await relisted("C05", 68_000)).moves).toEqual([]);
  const back = await relisted("C05", 68_001);
  expect(back.moves).toEqual(["2026-05-11 add C05 7.5.1", "2026-05-11 delete C32 7.5.1"]);
  expect(back.move("add", "C05")).toMatchObject({ stated: true, line: { price: "0" } });
  expect(await relisted("C29", 99_000)).toBeUndefined();
});

test("8.1 updates shares at the quarter once they have moved by more than 1%", async () => {
  expect((await treat({ type: "shares", id: "C05", shares: 1_010_000 })).moves).toEqual([]);
  expect((await treat({ type: "shares", id: "C05", shares: 989_999 })).moves).toEqual([
    "2026-06-22 update C05 8.1",
  ]);
  expect((await treat({ type: "shares", id: "C05", shares: 1_010_001, date: "2026-06-22" })).moves).toEqual([
    "2026-09-21 update C05 8.1",
  ]);
});

test("8.1 restates a waiting share count for a split that comes before the quarter", async () => {
  const index = top();
  await index.release({ type: "split", id: "C05", ratio: 2, date: "2026-05-04" });
  expect(
    (await index.treat({ type: "shares", id: "C05", shares: 1_015_000 }))[INDEX].move("update", "C05").figures
      .shares,
  ).toBe("2030000");
});

test("8.2 changes the shares together with the action", async () => {
  const index = top();
  await index.release({ type: "scrip", id: "C05", ratio: 1.25 });
  expect(index.held(INDEX, "2026-04-17").get("C05")).toMatchObject({ shares: "1000000", price: "95000" });
  expect(index.held(INDEX, "2026-04-20").get("C05")).toMatchObject({ shares: "1250000", price: "76000" });
});

test("8.3 makes a change of 10% or of USD 2bn between quarters, at four days' notice", async () => {
  const change = (lineId, shares, prices) =>
    treat({ type: "shares", id: lineId, shares, date: "2026-04-14" }, { prices });
  // C20 trades at 80,000, so 25,000 shares are worth 2bn.
  expect(await change("C20", 1_025_000)).toMatchObject({
    moves: ["2026-04-20 update C20 8.3"],
    notice: { by: "2026-04-14", clause: "8.3" },
  });
  expect((await change("C20", 1_024_999)).moves).toEqual(["2026-06-22 update C20 8.1"]);
  const cheap = [{ id: "C20", date: "2026-04-13", price: 100 }];
  expect((await change("C20", 900_000, cheap)).moves).toEqual(["2026-04-20 update C20 8.3"]);
  expect((await change("C20", 900_001, cheap)).moves).toEqual(["2026-06-22 update C20 8.1"]);
});

test("5.1.5 changes a float at once, but only five points into the next band", async () => {
  const float = (freeFloat) => treat({ type: "free_float", id: "C10", freeFloat, date: "2026-04-14" });
  expect(await float(0.55)).toMatchObject({
    moves: [],
    why: expect.stringContaining("leaves it at 50%, rule 5.1.6"),
  });
  const moved = await float(0.551);
  expect(moved.moves).toEqual(["2026-04-15 update C10 5.1.5"]);
  expect(moved.move("update", "C10").figures.investability).toBe("0.75");
  expect((await float(0.05)).moves).toEqual(["2026-04-15 delete C10 7.1.1", "2026-04-15 add C31 7.1.1"]);
});

test("9.2 changes a classification at the quarter, or with the merger that causes it", async () => {
  expect((await treat({ type: "icb_change", id: "C05", icb: "30101010" })).moves).toEqual([
    "2026-06-22 update C05 9.2",
  ]);
  expect((await treat({ type: "merger", id: "C05", otherId: "C02", icb: "30101010" })).moves.at(-1)).toBe(
    "2026-04-20 update C02 9.2",
  );
});

const SEPTEMBER = review({
  index: INDEX,
  month: "2026-09",
  securities: securities(),
  members: MARCH.lines.map((held) => held.id),
});

test("8.1 drops a waiting count once a later event has set the shares", async () => {
  const index = top();
  await index.release({ type: "shares", id: "C05", shares: 1_020_000, date: "2026-04-14" });
  await index.release({ type: "merger", id: "C06", otherId: "C05", shares: 1_900_000, date: "2026-05-11" });
  expect((await index.again(1))[INDEX]).toMatchObject({
    moves: [],
    why: expect.stringContaining("a later figure"),
  });
});

test("8.2 does not multiply a count that is dated on a split's ex-date, whichever is released first", async () => {
  const events = [
    { type: "shares", id: "C05", shares: 2_400_000 },
    { type: "split", id: "C05", ratio: 2 },
  ];
  for (const order of [events, events.toReversed()]) {
    const index = top();
    for (const event of order) await index.release(event);
    expect(index.held(INDEX, "2026-04-20").get("C05")).toMatchObject({ shares: "2400000", price: "47500" });
  }
});

test("8.2 restates a count for a split of a line that a released review is about to add", async () => {
  const adding = review({
    index: INDEX,
    month: "2026-09",
    securities: securities({ 40: { price: 95_500 } }),
    members: MARCH.lines.map((held) => held.id),
  });
  const index = top({}, adding);
  await index.release({ type: "split", id: "C40", ratio: 10, date: "2026-09-14" });
  await index.release({
    type: "shares",
    id: "C40",
    shares: 1_020_000,
    announcedOn: "2026-09-02",
    date: "2026-09-02",
  });
  expect(index.held(INDEX, "2026-09-21").get("C40").shares).toBe("10200000");
});

test("7.4.2 keeps a line out of a released review that was run before its deletion was decided", async () => {
  const index = top({}, SEPTEMBER);
  await index.release(
    { type: "suspension", id: "C05", date: "2026-08-31" },
    { [INDEX]: { kind: "terms", effective: "2026-09-14", price: "0" } },
  );
  const held = index.held(INDEX, "2026-09-21");
  expect([held.size, held.has("C05"), held.has("C31")]).toEqual([30, false, true]);
});

test("6.5.3 keeps the first replacement when a second member goes before the review takes effect", async () => {
  const index = top({}, SEPTEMBER);
  const first = await index.release({
    type: "delisting",
    id: "C05",
    announcedOn: "2026-09-09",
    date: "2026-09-10",
  });
  await index.release({ type: "delisting", id: "C06", announcedOn: "2026-09-14", date: "2026-09-15" });
  expect((await index.again(1))[INDEX].moves).toEqual(first[INDEX].moves);
  expect(["C31", "C32"].map((added) => index.held(INDEX, "2026-09-21").has(added))).toEqual([true, true]);
});

test("7.1.1 adds a reserve that split after it was ranked on its new shares", async () => {
  const index = top({ prices: [{ id: "C31", date: "2026-04-14", price: 6_900 }] });
  await index.release({ type: "split", id: "C31", ratio: 10, date: "2026-04-14" });
  expect((await index.treat({ type: "delisting", id: "C05" }))[INDEX].move("add", "C31").line).toMatchObject({
    shares: "10000000",
    price: "6900",
  });
});

test("7.2.2 values and adds every line of the buyer", async () => {
  const twoLines = [
    ...securities({ 40: { price: 30_000 } }),
    line("C40B", "HK", 30e9, { company: "C40", underlying: "all-world" }),
  ];
  const bid = { type: "takeover", id: "C05", acceptance: 1, otherId: "C40", shares: 2e6 };
  const { moves } = (await indices([review({ index: INDEX, securities: twoLines })]).treat(bid))[INDEX];
  expect(moves.slice(1)).toEqual(["2026-04-20 add C40 7.2.2", "2026-04-20 add C40B 7.2.2"]);
});
