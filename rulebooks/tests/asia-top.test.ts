import { expect, test } from "vitest";
import { cutIndex } from "../../lib/engine/sub-indices/cut-index";
import { reviewDates } from "../../lib/rulebook/review-calendar";
import { forMonths, line, trades } from "../../lib/testing/lines";
import { id, ids, range, review, rulebooks } from "../../lib/testing/market";

const listed = (lineId, cap, fields) => line(lineId, "KR", cap, { underlying: "all-world", ...fields });
const ladder = (count, changes = {}) =>
  range(1, count).map((rank) => listed(id(rank), (1000 - rank) * 1e6, changes[rank]));
const top = (tables) => review({ index: "asia-top", ...tables });
const withMembers = (...ranks) => top({ securities: ladder(50), members: ids(ranks.flat()) });
const one = (fields, member, tables) =>
  top({ securities: [listed("A", 1e9, fields)], members: member && [{ id: "A", ...member }], ...tables });
const investability = (...args) => one(...args).line("A")?.investability;

// With a million shares, 500 a day is 0.05% and 400 is 0.04%.
const year = (lineId, volume) => trades(lineId, "2025-01-01", "2026-02-27", volume);
const liquid = (volume, member, fields) => one(fields, member, { volumes: year("A", volume) });

test("1.6 gives both indices the same lines, and the uncapped one can be cut from the capped", () => {
  const securities = ladder(45, { 1: { price: 90_000 } });
  const [plain, capped] = [top({ securities }), review({ index: "asia-top-capped", securities })];
  expect(capped.members).toEqual(plain.members);
  expect(cutIndex(capped.lines, { base: "asia-top" }, capped.rulebook)).toEqual(plain.lines);
});

test("4.1 needs All-World membership, and adds a company's lines together", () => {
  const result = top({
    securities: [
      listed("A1", 6e8, { company: "A" }),
      listed("A2", 6e8, { company: "A" }),
      listed("B", 1e9),
      listed("C", 9e9, { underlying: "" }),
    ],
  });
  expect(result.companies.map(({ company, rank }) => [company, rank])).toEqual([
    ["A", 1],
    ["B", 2],
    ["C", null],
  ]);
  expect(result.clause("C")).toBe("4.1");
});

test("4.2 covers ten markets and HSBC, but not Japan or Australia", () => {
  const markets = ["CN", "HK", "ID", "IN", "MY", "PH", "SG", "KR", "TW", "TH"];
  const securities = [...markets, "JP", "AU", "GB"].map((country) => listed(country, 1e9, { country }));
  const result = top({
    securities: [
      ...securities,
      listed("HSBC", 1e9, { country: "GB", listed_in: "HK", isin: "GB0005405286" }),
    ],
  });
  expect(result.members).toEqual([...markets, "HSBC"].sort());
  expect(result.clause("JP")).toBe("4.2");
});

test("4.3 launches with the largest thirty", () => {
  expect(top({ securities: ladder(45) }).members).toEqual(ids(range(1, 30)));
});

test("4.4 weights a company's lines apart or, on the other reading, ranks them apart too", () => {
  const securities = [
    listed("A1", 6e8, { company: "A" }),
    listed("A2", 4e8, { company: "A", free_float: 0.5 }),
  ];
  expect(top({ securities }).lines.map(({ company, weight }) => [company, weight])).toEqual([
    ["A", "0.75"],
    ["A", "0.25"],
  ]);
  expect(top({ securities, assumptions: { joinedLines: "by-line" } }).members).toEqual(["A1", "A2"]);
});

test("4.5 values a partly paid line at its fully paid price, on the capping date too", () => {
  expect(one({ unpaid_calls: 250 }).company("A").fullCap).toBe("1250000000");
  const capped = review({
    index: "asia-top-capped",
    securities: [listed("A", 1e9, { unpaid_calls: 250 })],
    cappingPrices: [{ id: "A", price: 900 }],
  });
  expect(capped.line("A").price).toBe("1150");
});

test.each(["convertible", "loan_stock"])("4.6 leaves out a %s, which adds nothing to its company", (type) => {
  const result = top({
    securities: [listed("A", 1e9), listed("X", 5e9, { company: "A", security_type: type })],
  });
  expect([result.lines.length, result.company("A").fullCap]).toEqual([1, "1000000000"]);
  expect(one({ security_type: type }).clause("A")).toBe("4.6");
});

test("4.7 leaves out a fund", () => {
  expect(one({ security_type: "fund" }).company("A")).toMatchObject({
    isMember: false,
    verdict: { clause: "4.7" },
  });
});

const floatWith = (holder, tables) =>
  one({}, null, { holders: [{ id: "A", holder: "H", ...holder }], ...tables }).evidence(
    "A",
    "minimum-free-float",
  ).measured;

test.each(["government", "director", "employee_plan", "public_company", "strategic"])(
  "5.1.1 restricts a %s stake of any size",
  (type) => {
    expect(floatWith({ type, stake: 0.01 })).toBe("0.99");
  },
);

test.each([
  [0.0999, false, "1"],
  [0.1, false, "0.9"],
  [0.1001, false, "0.8999"],
  [0.0699, true, "1"],
  [0.07, true, "0.93"],
  [0.0701, true, "0.9299"],
])(
  "5.1.1 with a large holder at %f, restricted before: %s, the float is %s",
  (stake, was_restricted, float) => {
    for (const type of ["sovereign_fund", "founder", "private_company", "individual"])
      expect(floatWith({ type, stake, was_restricted })).toBe(float);
  },
);

test("5.1.1 remembers who was restricted at the last review", () => {
  const { handover } = one({}, null, {
    holders: [{ id: "A", holder: "H", type: "founder", stake: 0.12 }],
    month: "2025-09",
  });
  expect(floatWith({ type: "founder", stake: 0.08 }, { handover })).toBe("0.92");
});

test("5.1.1 restricts locked-in shares until the lock ends", () => {
  expect(floatWith({ type: "portfolio", stake: 0.02, locked_until: "2026-02-27" })).toBe("0.98");
  expect(floatWith({ type: "portfolio", stake: 0.02, locked_until: "2026-02-26" })).toBe("1");
});

test.each(["portfolio", "nominee", "investment_company", "etf", "government_pension"])(
  "5.1.2 counts a %s stake as free",
  (type) => {
    expect(floatWith({ type, stake: 0.4 })).toBe("1");
  },
);

test.each([
  [0.0499, undefined],
  [0.05, undefined],
  [0.0501, "0.06"],
  [0.07, "0.07"],
  [0.0701, "0.08"],
  [0.1499, "0.15"],
  [0.15, "0.15"],
  [0.1501, "0.2"],
  [0.1999, "0.2"],
  [0.2, "0.2"],
  [0.2001, "0.3"],
  [0.2999, "0.3"],
  [0.3, "0.3"],
  [0.3001, "0.4"],
  [0.3999, "0.4"],
  [0.4, "0.4"],
  [0.4001, "0.5"],
  [0.4999, "0.5"],
  [0.5, "0.5"],
  [0.5001, "0.75"],
  [0.7499, "0.75"],
  [0.75, "0.75"],
  [0.7501, "1"],
])("5.1.3 holds a float of %f at %s", (free_float, band) => {
  expect(investability({ free_float })).toBe(band);
});

test.each([
  [0.5, 0.5499, "0.5"],
  [0.5, 0.55, "0.5"],
  [0.5, 0.5501, "0.75"],
  [0.5, 0.3501, "0.5"],
  [0.5, 0.35, "0.5"],
  [0.5, 0.3499, "0.4"],
  [1, 0.7, "1"],
  [1, 0.6999, "0.75"],
  [0.3, 0.41, "0.5"],
  [0.5, 0.3, "0.3"],
  [0.2, 0.15, "0.15"],
  [0.15, 0.1501, "0.2"],
  [0.1, 0.105, "0.11"],
])("5.1.6 takes a member in the %f band, with a float of %f, to %s", (before, free_float, band) => {
  expect(investability({ free_float }, { investability: before })).toBe(band);
});

test.each([
  [0.4499, "0.4499"],
  [0.45, "0.5"],
  [0.4501, "0.5"],
])("5.1.7 with a float of 45%% and a foreign limit of %f, holds %s", (foreign_limit, held) => {
  expect(investability({ free_float: 0.45, foreign_limit })).toBe(held);
});

test.each(["8985", "8995", "30204000", "30205000"])("5.4 leaves out subsector %s", (icb) => {
  expect([one({ icb }).members, one({ icb }).clause("A"), one({ icb: "30202000" }).members]).toEqual([
    [],
    "5.4",
    ["A"],
  ]);
});

test("5.5(b) gives a month a zero median when over half its days have no trade", () => {
  // January 2025 has 23 weekdays, of which the 16th is the twelfth.
  const median = (until) =>
    liquid((date) => (date <= until ? 0 : 900)).evidence("A", "liquidity").liquidity.medians[0];
  expect([median("2025-01-15"), median("2025-01-16")]).toEqual([0.0009, 0]);
});

test.each([
  [499, 12, false],
  [500, 12, true],
  [501, 12, true],
  [500, 9, false],
  [500, 10, true],
  [500, 11, true],
])("5.5(c) for a non-member trading %i a day in %i months, passing is %s", (volume, months, passes) => {
  const result = liquid(forMonths("2025-01", months, volume));
  expect([result.members.length === 1, result.evidence("A", "liquidity").clause]).toEqual([passes, "5.5(c)"]);
});

test("5.5(c) measures against the banded investability, not the float", () => {
  expect([374, 375].map((volume) => liquid(volume, null, { free_float: 0.6 }).members.length)).toEqual([
    0, 1,
  ]);
});

test.each([
  [399, 12, false],
  [400, 12, true],
  [401, 12, true],
  [400, 7, false],
  [400, 8, true],
  [400, 9, true],
])("5.5(d) for a member trading %i a day in %i months, staying is %s", (volume, months, stays) => {
  const result = liquid(forMonths("2025-01", months, volume), {});
  expect([result.members.length === 1, result.evidence("A", "liquidity").clause]).toEqual([stays, "5.5(d)"]);
});

const newIssue = (from, volume) =>
  top({
    securities: [listed("A", 1e9), listed("OLD", 1e9)],
    volumes: [...trades("A", from, "2026-02-27", volume), ...year("OLD", 900)],
  });

test.each([
  ["2025-11-26", true],
  ["2025-11-27", true],
  ["2025-11-28", false],
])("5.5(e) for a new issue first traded on %s, having three months by 27 February is %s", (from, passes) => {
  expect(newIssue(from, 500).company("A").isMember).toBe(passes);
});

test("5.5(e) fails a new issue on one thin month, even after the calendar year", () => {
  const result = newIssue("2025-03-03", (date) => (date < "2026-02" ? 900 : 499));
  expect([result.company("A").isMember, result.clause("A")]).toEqual([false, "5.5(e)"]);
});

function withReceipt(shares, receipt, { listed_in = "SG", members } = {}) {
  const securities = [
    listed("ORD", 1e9, { company: "A" }),
    listed("DR", 1e9, { company: "A", security_type: "dr", listed_in, underlying: "" }),
  ];
  return top({ securities, members, volumes: [...year("ORD", shares), ...year("DR", receipt)] }).lines.map(
    (held) => held.id,
  );
}

test("5.5(f) takes a receipt only for illiquid shares, and only in their time zone", () => {
  expect([
    withReceipt(500, 900),
    withReceipt(499, 500),
    withReceipt(499, 499),
    withReceipt(499, 900, { listed_in: "US" }),
  ]).toEqual([["ORD"], ["DR"], [], []]);
});

test("5.5(f) keeps a receipt until it fails, or its shares pass and are more liquid", () => {
  const members = ["DR"];
  expect([
    withReceipt(600, 600, { members }),
    withReceipt(601, 600, { members }),
    withReceipt(500, 399, { members }),
  ]).toEqual([["DR"], ["ORD"], ["ORD"]]);
});

test("5.5(h) keeps March's result in September, and without it tests the same year again", () => {
  const securities = [listed("A", 1e9), listed("B", 1e9)];
  const march = top({ securities, volumes: [...year("A", 900), ...year("B", 100)] });
  const kept = top({ securities, members: ["A"], month: "2026-09", handover: march.handover });
  expect([kept.members, kept.notTested.filter(({ needs }) => needs === "volumes")]).toEqual([["A"], []]);
  expect(kept.evidence("B", "liquidity").liquidity.keptFrom).toBe("2026-03");

  const revived = trades("B", "2025-01-01", "2026-08-31", (date) => (date < "2026" ? 100 : 9000));
  expect(top({ securities, month: "2026-09", volumes: [...year("A", 900), ...revived] }).members).toEqual([
    "A",
  ]);
  expect(top({ securities, month: "2027-03", handover: kept.handover }).notTested).toContainEqual({
    clause: "5.5(c)",
    needs: "volumes",
  });
});

test.each([
  ["2026-03", "2026-02-27"],
  ["2024-03", "2024-02-29"],
  ["2025-09", "2025-08-29"],
])("6.1.1 takes the data for %s from the last business day of the month before", (month, cutOff) => {
  expect(reviewDates(rulebooks.load("asia-top"), month)).toMatchObject({ cutOff, capping: null });
});

test("6.2.1 ranks before investability, and only the eligible", () => {
  const result = top({ securities: ladder(3, { 1: { free_float: 0.05 }, 2: { free_float: 0.06 } }) });
  expect(ids([1, 2, 3]).map((company) => result.company(company).rank)).toEqual([null, 1, 2]);
});

test("6.3.2 deletes a member that is leaving the All-World index", () => {
  const result = top({ securities: ladder(40, { 2: { underlying: "" } }), members: ids(range(1, 30)) });
  expect([result.deleted, result.clause("C02")]).toEqual([["C02"], "6.3.2"]);
});

test.each([
  [19, true],
  [20, true],
  [21, false],
])("6.3.3 for a non-member ranked %i, entry is %s", (rank, enters) => {
  const result = withMembers(range(1, 31).filter((other) => other !== rank));
  expect([result.company(id(rank)).isMember, result.clause(id(rank))]).toEqual([enters, "6.3.3"]);
});

test.each([
  [40, true],
  [41, false],
  [42, false],
])("6.3.4 for a member ranked %i, staying is %s", (rank, stays) => {
  const result = withMembers(range(1, 29), rank);
  expect([result.company(id(rank)).isMember, result.clause(id(rank))]).toEqual([stays, "6.3.4"]);
});

test("6.3.5 keeps the count at thirty either way", () => {
  const [over, under] = [withMembers(range(2, 31)), withMembers(range(1, 29), 45)];
  expect([over.deleted, over.clause("C31"), under.added, under.clause("C30")]).toEqual([
    ["C31"],
    "6.3.5",
    ["C30"],
    "6.3.5",
  ]);
});

test("6.5.1 lists the five best non-members, but none that was forced out", () => {
  const members = ids([...range(1, 24), ...range(26, 30), 35]);
  expect(top({ securities: ladder(50), members }).reserve).toEqual(ids([25, 31, 32, 33, 34]));
  const overrides = [{ company: "C03", action: "force-out", clause: "5.5(a)" }];
  expect(top({ securities: ladder(50), members, overrides }).reserve).toEqual(ids([31, 32, 33, 34, 36]));
});

test.each([
  [999_999, "1"],
  [1_000_000, "1"],
  [1_250_000, "0.8"],
])("6.6.1 gives a company of %i beside nine million a factor of %s", (shares, factor) => {
  const securities = [listed("A", 1e6, { shares }), ...range(1, 18).map((rank) => listed(id(rank), 5e5))];
  expect(review({ index: "asia-top-capped", securities }).line("A").cappingFactor).toBe(factor);
});

test("6.6.2 caps on the prices of the third Friday", () => {
  const securities = range(1, 20).map((rank) => listed(id(rank), 1e6));
  const prices = (date, first) =>
    securities.map((row) => ({ id: row.id, date, price: row.id === "C01" ? first : 1 }));
  const result = review({
    index: "asia-top-capped",
    securities,
    cappingPrices: [...prices("2026-03-13", 1), ...prices("2026-03-20", 19)],
  });
  expect([result.dates.capping, result.weight("C01"), Number(result.line("C01").cappingFactor)]).toEqual([
    "2026-03-20",
    0.1,
    expect.closeTo(1 / 9, 12),
  ]);
});

test.each([
  ["2025-09-22", true],
  ["2025-09-23", true],
  ["2025-09-24", false],
])("7.1.3 for a company removed on %s, returning on 23 March is %s", (deleted_on, returns) => {
  const result = one({ deleted_on });
  expect([result.company("A").isMember, result.evidence("A", "re-entry-bar").clause]).toEqual([
    returns,
    "7.1.3",
  ]);
});

test("7.3.2 puts a new issue that is too small to enter on the reserve list", () => {
  expect(
    top({
      securities: ladder(33, { 31: { listed_on: "2025-10-01" }, 32: { listed_on: "2026-01-05" } }),
      members: ids(range(1, 30)),
    }).reserve,
  ).toEqual(["C31", "C33"]);
});
