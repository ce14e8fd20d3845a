import { expect, test } from "vitest";
import { reviewDates } from "../../lib/rulebook/review-calendar";
import { id, ids, koreanLine, ladder, range, review, rulebooks } from "../../lib/testing/market";

const companies = (...caps) => caps.map((cap, position) => koreanLine(id(position + 1), cap));
const BANDS = `id: bands
minimumFreeFloat: 0.05
selection:
  bands: [{ segment: large, enter: 0.5, stay: 0.7 }, { segment: mid, enter: 0.8, stay: 0.9 }]`;
const segments = (result) => result.companies.map(({ segment }) => segment);

test("a bare rulebook takes every company, uncapped", () => {
  const result = review({ index: "id: all", securities: companies(3, 1) });
  expect([result.members.map(result.weight), result.capping, result.dates.capping]).toEqual([
    [0.75, 0.25],
    null,
    null,
  ]);
});

test.each([
  ["2023-12", "2023-11-20", "2023-12-18"],
  ["2024-06", "2024-05-27", "2024-06-24"],
  ["2024-12", "2024-11-25", "2024-12-23"],
  ["2025-12", "2025-11-24", "2025-12-22"],
])("a bare rulebook is quarterly, with the published dates of %s", (month, cutOff, effective) => {
  expect(reviewDates(rulebooks.read("a.yaml", "id: all"), month)).toMatchObject({ cutOff, effective });
});

test("a rulebook that extends another keeps its screens and replaces its numbers", () => {
  const index =
    "id: mine\nextends: korea-tech-20\nselection: { count: 5, enterAt: 3, exitAt: 8 }\ncapping: { company: 0.25 }";
  const result = review({
    index,
    securities: ladder(12, { 1: { market: "KONEX" } }),
    members: ids([2, 3, 5, 8, 9]),
  });
  expect([result.added, result.deleted, result.rulebook.capping.company]).toEqual([["C04"], ["C09"], "0.25"]);
});

test("the float minimum fails at its value, and with a count it applies before ranking", () => {
  const securities = ladder(4, { 1: { free_float: 0.05 }, 2: { free_float: 0.0501 } });
  const result = review({ index: "id: a\nminimumFreeFloat: 5%\nselection: { count: 2 }", securities });
  expect([result.members, result.company("C02").rank]).toEqual([["C02", "C03"], 1]);
});

test.each([
  [0.3, [0.375, 0.75, 1, 1, 1], [0.3, 0.3, 0.24, 0.096, 0.064]],
  [0.22, null, [0.22, 0.22, 0.22, 0.204, 0.136]],
])("weights of 50/25/15/6/4 capped at %f", (cap, factors, weights) => {
  const result = review({
    index: `id: a\ncapping: { company: ${cap} }`,
    securities: companies(50, 25, 15, 6, 4),
  });
  expect(result.members.map(result.weight)).toEqual(weights);
  if (factors) expect(result.members.map((line) => Number(result.line(line).cappingFactor))).toEqual(factors);
});

test("the largest companies are scaled together from their uncapped weights, under the company cap", () => {
  const index = "id: a\ncapping: { company: 0.25, largest: { count: 3, total: 0.55 } }";
  const result = review({ index, securities: companies(40, 20, 10, ...range(1, 5).map(() => 6)) });
  // C01 is held at 25%, C02 and C03 share 30% two to one, and the other five share 45%.
  expect(result.members.map(result.weight)).toEqual([0.25, 0.2, 0.1, 0.09, 0.09, 0.09, 0.09, 0.09]);
  expect(result.line("C08").cappingFactor).toBe("1");
});

test("the largest companies are left alone at exactly their limit", () => {
  const index = "id: a\ncapping: { company: 0.4, largest: { count: 2, total: 0.55 } }";
  expect(review({ index, securities: companies(30, 25, 24, 21) }).capping.method).toBe("company");
});

// Positions: 30, 50, 70, 80, 90, 100.
const MARKET = companies(30, 20, 20, 10, 10, 10);

test("a band includes the company that lands exactly on its limit", () => {
  expect(segments(review({ index: BANDS, securities: MARKET }))).toEqual([
    "large",
    "large",
    "mid",
    "mid",
    null,
    null,
  ]);
});

test("the stay limit is for a company that was in that band or a higher one", () => {
  const members = [
    { id: "C03", segment: "large" },
    { id: "C05", segment: "large" },
    { id: "C06", segment: "mid" },
  ];
  expect(segments(review({ index: BANDS, securities: MARKET, members }))).toEqual([
    "large",
    "large",
    "large",
    "mid",
    "mid",
    null,
  ]);
  expect(
    review({ index: BANDS, securities: MARKET, members: [{ id: "C03", segment: "mid" }] }).company("C03")
      .segment,
  ).toBe("mid");
});

test("the largest company is always in the first band", () => {
  expect(segments(review({ index: BANDS, securities: companies(95, 5) }))).toEqual(["large", null]);
});

test("with bands the float minimum applies after ranking, so a failed company keeps its room", () => {
  const securities = MARKET.map((line) => (line.id === "C01" ? { ...line, free_float: 0.05 } : line));
  expect(segments(review({ index: BANDS, securities }))).toEqual([null, "large", "mid", "mid", null, null]);
});

test.each([
  [
    "id: a\nselection:\n  count: 10\n  enterAt: 11",
    "my.yaml, line 4, selection.enterAt: 11 must be no more than the count, 10",
  ],
  ["id: a\nselection: { count: 10, exitAt: 10 }", "line 2, selection.exitAt: 10 must be more than the count"],
  ["id: a\n\ncaping: { company: 0.1 }", "line 3, caping: there is no such setting"],
  ["id: a\ncapping:\n  company: 15", "line 3, capping.company: expected a fraction from 0 to 1"],
  ["id: a\nextends: nowhere", 'line 2, extends: there is no index "nowhere"'],
  ["id: a\nselection: [", "my.yaml, line 2: "],
  ["name: No id", "id: every rulebook needs an id"],
  ["", "my.yaml, line 1: expected settings"],
  [
    "id: a\nscreens:\n  - screen: listing-country\n    clause: 4.10\n    countries: [KR]",
    "line 4, screens.0.clause: write a clause in quotes",
  ],
])("a mistake is reported with its line and path: %j", (text, message) => {
  expect(() => rulebooks.read("my.yaml", text)).toThrow(message);
});
