import { expect, test } from "vitest";
import { cutIndex } from "../../lib/engine/sub-indices/cut-index";
import { standardCuts } from "../../lib/engine/sub-indices/standard-cuts";
import { reviewDates } from "../../lib/rulebook/review-calendar";
import { line } from "../../lib/testing/lines";
import { id, ids, range, review, rulebooks } from "../../lib/testing/market";
import { explainVerdict } from "../../lib/wording/explain-verdict";

const listed = (lineId, country, cap, fields) =>
  line(lineId, country, cap, { price: 1, shares: cap, underlying: "asia-pacific", ...fields });
const japan = (count, changes = {}) =>
  range(1, count).map((rank) => listed(id(rank), "JP", 10_000 - rank, changes[rank]));
const cnbc = (tables) => review({ index: "cnbc-asia-100", ...tables });
const withMembers = (...ranks) => cnbc({ securities: japan(130), members: ids(ranks.flat()) });
const country = (result, code) => result.countries.find((outcome) => outcome.country === code);

/** 99 Japanese companies and one Indonesian, whose investable caps add up to a million. */
function withIndonesiaAt(cap, members) {
  const rest = [
    ...range(1, 98).map((rank) => listed(id(rank), "JP", 9000)),
    listed(id(99), "JP", 118_000 - cap),
  ];
  return cnbc({
    securities: [...rest, listed("ID1", "ID", cap), listed("NEXT", "JP", 100)],
    members: [...ids(range(1, 99)), members],
  });
}

test("1.1.1 takes only the fourteen nationalities, wherever they are listed", () => {
  const result = cnbc({
    securities: [listed("A", "CN", 5, { listed_in: "US" }), listed("B", "VN", 9), listed("C", "PK", 4)],
  });
  expect(result.members).toEqual(["A", "C"]);
  expect(result.clause("B")).toBe("1.1.1");
  expect(result.countries).toHaveLength(14);
});

test("1.3 publishes 14 country and 11 industry indices, each weighted by itself", () => {
  const result = cnbc({
    securities: [
      listed("A", "JP", 30, { icb: "10102010" }),
      listed("B", "JP", 10, { icb: "30101010" }),
      listed("C", "KR", 60, { icb: "10101015" }),
    ],
  });
  const cuts = standardCuts(result.rulebook);
  expect(
    ["country", "industry"].map((kind) => cuts.filter(({ dimension }) => dimension === kind).length),
  ).toEqual([14, 11]);
  const weights = (name) =>
    cutIndex(result.lines, cuts.find((cut) => cut.id === name).cut, result.rulebook).map((held) => [
      held.id,
      Number(held.weight),
    ]);
  expect(weights("country-JP")).toEqual([
    ["A", 0.75],
    ["B", 0.25],
  ]);
  expect(weights("industry-10")).toEqual([
    ["C", 2 / 3],
    ["A", 1 / 3],
  ]);
  expect(weights("country-PK")).toEqual([]);
});

test("4.1.1 leaves out a line that is not in the Asia Pacific index", () => {
  const result = cnbc({ securities: japan(3, { 1: { underlying: "all-world" } }) });
  expect([result.members, result.clause("C01")]).toEqual([["C02", "C03"], "4.1.1"]);
});

test("4.1.2 takes HSBC under Hong Kong, on its Hong Kong line alone", () => {
  const hsbc = { company: "HSBC", isin: "GB0005405286", underlying: "all-world" };
  const result = cnbc({
    securities: [
      listed("LON", "GB", 500, hsbc),
      listed("HKG", "GB", 780, { ...hsbc, listed_in: "HK", currency: "HKD" }),
      listed("OTHER", "GB", 900),
      listed("J", "JP", 300),
    ],
    fx: [{ currency: "HKD", per_usd: 7.8 }],
  });
  expect(result.lines.map((held) => [held.id, held.country, held.weight])).toEqual([
    ["J", "JP", "0.75"],
    ["HKG", "HK", "0.25"],
  ]);
  expect(country(result, "HK")).toMatchObject({ weight: "0.25", eligible: true });
});

test("4.1.2 uses HSBC's only line, and says that it is not the Hong Kong one", () => {
  const result = cnbc({ securities: [listed("HSBC", "GB", 500, { isin: "GB0005405286" })] });
  expect([result.members, result.findings.map(({ kind }) => kind)]).toEqual([
    ["HSBC"],
    ["foreign-price", "below-count"],
  ]);
});

test.each([
  ["2024-09", "2024-08-26", "2024-09-23"],
  ["2026-03", "2026-02-23", "2026-03-23"],
])("5.1.1 takes the data for %s from the Monday four weeks before", (month, cutOff, effective) => {
  expect(reviewDates(rulebooks.load("cnbc-asia-100"), month)).toMatchObject({
    cutOff,
    effective,
    capping: null,
  });
});

test("5.2.1 deletes a member that is leaving the underlying index, however it ranks", () => {
  const result = cnbc({ securities: japan(110, { 1: { underlying: "" } }), members: ids(range(1, 100)) });
  expect([result.deleted, result.added, result.clause("C01")]).toEqual([["C01"], ["C101"], "5.2.1"]);
});

test("5.2.2 joins a company's lines and ranks on full cap, not investable", () => {
  const result = cnbc({
    securities: [
      listed("A1", "JP", 60, { company: "A", free_float: 0.1 }),
      listed("A2", "JP", 50, { company: "A", free_float: 0.1 }),
      listed("B", "JP", 100),
    ],
  });
  expect([result.company("A").rank, result.company("B").rank]).toEqual([1, 2]);
});

test("5.2.4 holds each line that is in the underlying index, at GEIS investability", () => {
  const result = cnbc({
    securities: [
      listed("H", "CN", 100, { company: "A", free_float: 0.8, foreign_limit: 0.6 }),
      listed("SH", "CN", 400, { company: "A", free_float: 0.4, security_type: "china_a" }),
      listed("B", "CN", 900, { company: "A", underlying: "" }),
    ],
  });
  expect(result.lines.map((held) => [held.id, held.investability, held.weight])).toEqual([
    ["H", "0.6", "0.6"],
    ["SH", "0.1", "0.4"],
  ]);
  expect(result.company("A").fullCap).toBe("500");
});

test.each([
  [9999, false],
  [10_000, false],
  [10_001, true],
])("5.3.1 with a new country at %i millionths, its entry is %s", (cap, eligible) => {
  const result = withIndonesiaAt(cap, "GONE");
  expect(country(result, "ID")).toMatchObject({ weight: String(cap / 1e6), eligible, clause: "5.3.1" });
  expect(result.added).toEqual([eligible ? "ID1" : "NEXT"]);
  expect(result.company("ID1").rank).toBe(eligible ? 2 : null);
});

test.each([
  [7999, false],
  [8000, true],
  [8001, true],
])("5.3.2 with an existing country at %i millionths, its staying is %s", (cap, eligible) => {
  const result = withIndonesiaAt(cap, "ID1");
  expect(country(result, "ID")).toMatchObject({ eligible, clause: "5.3.2" });
  expect([result.deleted, result.added]).toEqual(eligible ? [[], []] : [["ID1"], ["NEXT"]]);
  if (!eligible)
    expect(explainVerdict(result.company("ID1"))).toBe(
      "Indonesia would weigh 0.7999% of the index; it needs at least 0.8%, rule 5.3.2",
    );
});

test("5.3.2 weighs a country on investable cap", () => {
  const result = cnbc({
    securities: [listed("J", "JP", 993), listed("I", "ID", 70, { free_float: 0.1 })],
    members: ["J", "I"],
  });
  expect([country(result, "ID").weight, result.deleted]).toEqual(["0.007", ["I"]]);
});

test("5.3.3 adds a new country's trial companies, even short of 80th, and the smallest members make room", () => {
  // Two members have gone, so the trial fills up with the Thai companies ranked 90th and 91st.
  const securities = japan(110, { 90: { country: "TH" }, 91: { country: "TH" } });
  const result = cnbc({ securities, members: [...ids([...range(1, 89), ...range(92, 100)]), "X", "Y"] });
  expect(result.added).toEqual(["C90", "C91"]);
  expect(result.added.map(result.clause)).toEqual(["5.3.3", "5.3.3"]);

  const crowded = cnbc({
    securities: japan(110, { 5: { country: "TH" } }),
    members: ids([...range(1, 4), ...range(6, 101)]),
  });
  expect([crowded.added, crowded.deleted, crowded.clause("C101")]).toEqual([["C05"], ["C101"], "5.4.4"]);
});

test.each([
  [79, true],
  [80, true],
  [81, false],
])("5.4.2 for a non-member ranked %i, entry is %s", (rank, enters) => {
  const result = withMembers(range(1, 101).filter((other) => other !== rank));
  expect([result.company(id(rank)).isMember, result.clause(id(rank))]).toEqual([enters, "5.4.2"]);
});

test("5.4.2 ranks without the countries that fail the screen", () => {
  const securities = [listed("BIG", "NZ", 20_000, { free_float: 0.01 }), ...japan(130)];
  const result = cnbc({ securities, members: ids([...range(1, 79), ...range(81, 101)]) });
  expect([result.company("C80").rank, result.added]).toEqual([80, ["C80"]]);
});

test.each([
  [120, true],
  [121, false],
  [122, false],
])("5.4.3 for a member ranked %i, staying is %s", (rank, stays) => {
  const result = withMembers(range(1, 99), rank);
  expect([result.company(id(rank)).isMember, result.clause(id(rank))]).toEqual([stays, "5.4.3"]);
});

test("5.4.4 keeps the count at 100 either way", () => {
  const over = withMembers(range(3, 102));
  expect([over.deleted, over.clause("C102")]).toEqual([["C101", "C102"], "5.4.4"]);
  const under = withMembers(range(1, 98), 125, 126);
  expect([under.added, under.clause("C99")]).toEqual([["C100", "C99"], "5.4.4"]);
});

test("6.3.3 ranks a recent listing like any other company", () => {
  const result = cnbc({
    securities: japan(110, { 50: { listed_on: "2026-02-02" } }),
    members: ids([...range(1, 49), ...range(51, 101)]),
  });
  expect(result.added).toEqual(["C50"]);
});

test.each([
  ["one", 1, "0.2"],
  ["two", 0.5, "0.1"],
])(
  "Appendix A example %s: 100 tracking shares for 20%% of a unit impute 500 shares",
  (_, float, investability) => {
    const result = cnbc({
      securities: [
        listed("P", "JP", 300),
        listed("T", "JP", 100, { company: "P", tracked_interest: 0.2, free_float: float }),
      ],
    });
    expect(result.line("T")).toMatchObject({ company: "T", shares: "500", investability });
    expect([result.company("T").rank, result.company("P").fullCap]).toEqual([1, "300"]);
  },
);
