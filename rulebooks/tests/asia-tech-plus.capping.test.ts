import { expect, test } from "vitest";
import { id, koreanLine, range, review, without } from "../../lib/testing/market";

const companies = (...caps) => caps.flat().map((cap, position) => koreanLine(id(position + 1), cap));
const times = (count, cap) => range(1, count).map(() => cap);
const southbound = (lines) =>
  lines.map((line) => ({ ...line, country: "HK", market: "Main Board", underlying: "southbound" }));
const pricedAt = (securities, prices = {}) =>
  securities.map((line) => ({ id: line.id, price: prices[line.id] ?? 1 }));
const TEN_EQUAL = companies(times(10, 100));

test("5.3.1 caps a Korean company at 15%", () => {
  const result = review({ securities: companies(830, times(17, 10)) });
  // c = Z·U / ((1 − Z)·m) = 0.15 × 170 / (0.85 × 830) = 30 / 830
  expect(Number(result.line("C01").cappingFactor)).toBeCloseTo(30 / 830, 15);
  expect([result.weight("C01"), result.weight("C02"), result.line("C02").cappingFactor]).toEqual([
    0.15,
    0.05,
    "1",
  ]);
});

test("5.3.1 caps a Southbound company at 10%", () => {
  const result = review({
    index: "southbound-tech-20",
    securities: southbound(companies(820, times(18, 10))),
  });
  expect([result.weight("C01"), result.weight("C02")]).toEqual([0.1, 0.05]);
});

test("5.3.1 leaves a company at exactly 15% alone, and caps one just above", () => {
  expect(review({ securities: companies(150_000, times(17, 50_000)) }).capping.rounds).toEqual([]);
  expect(review({ securities: companies(150_001, times(17, 50_000)) }).capping.rounds).toHaveLength(1);
});

test("5.3.1 caps again when the first round lifts another company over", () => {
  const result = review({ securities: companies(600, 120, times(14, 20)) });
  // After round 1, C02 has 85% × 120 / 400 = 25.5%.
  expect(result.capping.rounds).toEqual([
    { over: [{ company: "C01", weight: "0.6" }], held: 1, remaining: "0.85" },
    { over: [{ company: "C02", weight: "0.255" }], held: 2, remaining: "0.7" },
  ]);
  expect([result.line("C01").cappingFactor, result.line("C02").cappingFactor, result.weight("C03")]).toEqual([
    "0.1",
    "0.5",
    0.05,
  ]);
});

test("5.3.1 caps the company, not the line, and its lines share one factor", () => {
  const second = koreanLine("C01P", 100, { company: "C01" });
  const result = review({ securities: [...companies(200, times(17, 50)), second] });
  expect([result.line("C01"), result.line("C01P")]).toMatchObject([
    { weight: "0.1", cappingFactor: "0.5" },
    { weight: "0.05", cappingFactor: "0.5" },
  ]);
});

test("5.3.1 can just be met by ten companies at 10%", () => {
  const result = review({ index: "southbound-tech-20", securities: southbound(companies(range(1, 10))) });
  expect(result.lines.map(({ weight }) => weight)).toEqual(times(10, "0.1"));
  expect(result.capping.method).toBe("company");
});

test("5.3.1 cannot be met by six companies at 15%: they weigh the same, and a determination is needed", () => {
  const securities = companies(600, 300, 200, 150, 120, 60);
  const result = review({ securities });
  expect(result.members.map(result.weight)).toEqual(times(6, 1 / 6));
  expect(result.line("C01").cappingFactor).toBe("0.1");
  expect(result.findings).toContainEqual(
    expect.objectContaining({ kind: "too-few-to-cap", severity: "determine", companies: 6 }),
  );
  expect(review({ securities, assumptions: { tooFewToCap: "uncapped" } }).weight("C01")).toBeCloseTo(
    600 / 1430,
    15,
  );
});

test("5.3.1 gives no weight to a company with no free float, and does not count on it to meet the cap", () => {
  const securities = companies(times(7, 100)).map((line) =>
    line.id === "C07" ? { ...line, free_float: 0 } : line,
  );
  const result = review({ securities });
  expect([result.weight("C07"), result.capping.method]).toEqual([0, "too-few"]);
});

test("5.3.2 weights by second-Friday prices, while selection stays with the cut-off's", () => {
  const securities = companies(range(1, 21).map((rank) => 1000 - rank));
  const result = review({ securities, cappingPrices: pricedAt(securities, { C21: 50, C02: 2 }) });
  expect(result.company("C21")).toMatchObject({ rank: 21, isMember: false });
  expect(result.weight("C02")).toBeCloseTo((2 * 998) / (20_000 - 210 + 998), 15);
  expect([result.line("C02").priceDate, result.capping.indicative]).toEqual(["2026-03-13", false]);
});

test("5.3.2 is indicative, on cut-off prices, until capping prices are given", () => {
  const result = review({ securities: TEN_EQUAL });
  expect([result.capping.indicative, result.line("C01").priceDate]).toEqual([true, "2026-03-04"]);
});

test("5.3.2 uses the investability that will apply after the review: the lower of float and foreign limit", () => {
  const securities = TEN_EQUAL.map((line) =>
    line.id === "C01" ? { ...line, free_float: 0.8, foreign_limit: 0.49 } : line,
  );
  const result = review({ securities, members: [{ id: "C01", investability: 0.2 }] });
  expect(result.line("C01").investability).toBe("0.49");
  expect(result.weight("C01")).toBeCloseTo(49 / 949, 15);
  expect(result.evidence("C01", "investability").assumption).toBe("investability");
  expect(review({ securities, assumptions: { investability: "free-float" } }).line("C01").investability).toBe(
    "0.8",
  );
});

test("5.3.2 counts every share as free, and says so, when there is no free float column", () => {
  const result = review({ securities: without(TEN_EQUAL, "free_float") });
  expect([result.notTested, result.line("C01").investability]).toEqual([
    [{ clause: "5.3.2", needs: "free_float" }],
    "1",
  ]);
});

test("5.3.2 is blocked by a constituent without a capping price, but not by a company that leaves", () => {
  const securities = [...TEN_EQUAL, koreanLine("OUT", 100, { underlying: "" })];
  const result = review({ securities, members: ["OUT"], cappingPrices: pricedAt(TEN_EQUAL.slice(1)) });
  expect(result.findings.filter(({ severity }) => severity === "blocking")).toMatchObject([
    { kind: "no-capping-price", line: "C01" },
  ]);
});

test("5.3.2 takes the last close on or before the second Friday, and never a later one", () => {
  const dated = pricedAt(TEN_EQUAL.slice(1)).map((row) => ({ ...row, date: "2026-03-13" }));
  const own = [
    ["2026-03-11", 3],
    ["2026-03-12", 1.25],
    ["2026-03-16", 9],
  ].map(([date, price]) => ({ id: "C01", date, price }));
  const result = review({ securities: TEN_EQUAL, cappingPrices: [...own, ...dated] });
  expect(result.line("C01")).toMatchObject({ price: "1.25", priceDate: "2026-03-12" });
  expect(result.findings).toContainEqual(
    expect.objectContaining({ kind: "early-capping-price", line: "C01", severity: "acknowledge" }),
  );
});

test("5.3.2 converts at the capping date's rate, and ranks at the cut-off's", () => {
  const securities = [koreanLine("WON", 100_000, { currency: "KRW" }), ...TEN_EQUAL.slice(1)];
  const fx = [
    ["2026-03-04", 1000],
    ["2026-03-13", 2000],
    ["2026-03-16", 1],
  ].map(([date, per_usd]) => ({ currency: "KRW", date, per_usd }));
  const result = review({ securities, fx, cappingPrices: pricedAt(securities) });
  expect(result.company("WON").fullCap).toBe("100");
  expect(result.weight("WON")).toBeCloseTo(50 / 950, 15);
});

const withAction = (action, prices) =>
  review({
    securities: TEN_EQUAL,
    cappingPrices: pricedAt(TEN_EQUAL, prices),
    actions: [{ id: "C01", announced_on: "2026-03-13", ...action }],
  });
const RIGHTS = { type: "rights", ratio: 2, amount: 0.2 };

test("5.3.2 matches a price that is already split with the shares after the split", () => {
  const result = withAction(
    { type: "split", ratio: 4, ex_date: "2026-03-10", announced_on: "2026-02-01" },
    { C01: 0.25 },
  );
  expect(result.line("C01")).toMatchObject({ price: "0.25", shares: "400", weight: "0.1" });
});

test("5.3.3 allows for a rights issue confirmed on the second Friday that goes ex on the effective date", () => {
  const result = withAction({ ...RIGHTS, ex_date: "2026-03-23" });
  // 100 shares at 1 and 100 more at 0.2 make 200 at 0.6.
  expect(result.line("C01")).toMatchObject({ price: "0.6", shares: "200" });
  expect(result.weight("C01")).toBeCloseTo(120 / 1020, 15);
  expect(result.evidence("C01", "corporate-action")).toMatchObject({ clause: "5.3.3", outcome: "applied" });
});

test("5.3.3 allows for a capital repayment and a split", () => {
  expect(
    withAction({ type: "capital_repayment", amount: 0.25, ex_date: "2026-03-16" }).line("C01"),
  ).toMatchObject({ price: "0.75", shares: "100" });
  expect(withAction({ type: "split", ratio: 2, ex_date: "2026-03-16" }).line("C01")).toMatchObject({
    price: "0.5",
    shares: "200",
    weight: "0.1",
  });
});

test("5.3.3 ignores an action that goes ex the day after the effective date, and rights at the market price", () => {
  expect(withAction({ ...RIGHTS, ex_date: "2026-03-24" }).line("C01").shares).toBe("100");
  expect(withAction({ ...RIGHTS, amount: 1, ex_date: "2026-03-16" }).line("C01").shares).toBe("100");
});

test("5.3.3 is blocked by a repayment as large as the price", () => {
  const { findings } = withAction({ type: "capital_repayment", amount: 1, ex_date: "2026-03-16" });
  expect(findings).toContainEqual(
    expect.objectContaining({ kind: "worthless-after-action", severity: "blocking" }),
  );
});

test("5.3.4 makes no adjustment for an action announced the day after the second Friday", () => {
  const result = withAction({ ...RIGHTS, ex_date: "2026-03-20", announced_on: "2026-03-14" });
  expect(result.line("C01")).toMatchObject({ price: "1", shares: "100", weight: "0.1" });
  expect(result.evidence("C01", "corporate-action")).toMatchObject({
    clause: "5.3.4",
    outcome: "not-applied",
  });
});

test("5.3.5 lets a weight drift past the cap under its old factor, and the turnover is the way back", () => {
  const securities = companies(500, times(10, 100));
  const members = securities.map((line) => ({ id: line.id, capping_factor: line.id === "C01" ? 0.5 : 1 }));
  const result = review({ securities, members });
  // 250 of 1,250 is 20%, and capping sells the five points above 15%.
  expect([result.company("C01").previousWeight, result.turnover, result.previousWeightsEstimated]).toEqual([
    "0.2",
    "0.05",
    false,
  ]);
});

test("5.3.5 cannot be followed without the old factors, so earlier weights are estimated and marked", () => {
  const securities = companies(500, times(10, 100));
  const result = review({ securities, members: securities.map((line) => line.id) });
  expect([result.company("C01").previousWeight, result.turnover, result.previousWeightsEstimated]).toEqual([
    "0.15",
    "0",
    true,
  ]);
});
