import { expect, test } from "vitest";
import { cutIndex } from "../../lib/engine/sub-indices/cut-index";
import { standardCuts } from "../../lib/engine/sub-indices/standard-cuts";
import { reviewDates } from "../../lib/rulebook/review-calendar";
import { line } from "../../lib/testing/lines";
import { id, ids, range, review, rulebooks } from "../../lib/testing/market";
import { measuredValue } from "../../lib/wording/explain-evidence";
import { explainVerdict } from "../../lib/wording/explain-verdict";

import { allShare, derived, held, liquid, MEMBER, one } from "../../lib/testing/asean";

const COUNTRIES = ["ID", "MY", "PH", "SG", "TH", "VN"];

/** A's running total is so many hundred-thousandths of the country. */
const at = (position, country = "ID") => [
  line("BIG", country, (position - 3500) * 1e6),
  line("A", country, 3500e6),
  line("TAIL", country, (100_000 - position) * 1e6),
];

test("1.3.1 joins six countries, by where each line is listed", () => {
  const result = allShare({
    securities: [
      ...COUNTRIES.map((country) => line(country, "GB", 1e9, { listed_in: country })),
      line("X", "TH", 1e9, { listed_in: "HK" }),
    ],
  });
  expect([result.members, result.clause("X")]).toEqual([COUNTRIES, "4.1.2"]);
});

test("1.3.2 holds the compliant members of the All-Share, and no others", () => {
  const securities = [
    line("A", "ID", 1e9, { shariah: true }),
    line("B", "MY", 1e9, { shariah: false }),
    line("C", "PH", 1e9, { shariah: true, free_float: 0.1 }),
  ];
  const result = derived("asean-shariah", securities);
  expect([result.members, result.clause("C")]).toEqual([["A"], "1.3.2"]);
});

test("1.3.3 cuts the All-Share by industry, supersector and sector", () => {
  const result = allShare({
    securities: [
      line("A", "ID", 1e9, { icb: "30101010" }),
      line("B", "MY", 3e9, { icb: "30301010" }),
      line("C", "PH", 1e9, { icb: "30302010" }),
    ],
  });
  const weights = (name) =>
    cutIndex(
      result.lines,
      standardCuts(result.rulebook).find((cut) => cut.id === name).cut,
      result.rulebook,
    ).map(({ weight }) => Number(weight));
  expect(["industry-30", "supersector-3030", "sector-303010"].map(weights)).toEqual([
    [0.6, 0.2, 0.2],
    [0.75, 0.25],
    [1],
  ]);
});

test.each([
  [[...range(1, 29), ...range(31, 41)], ["C30"], ["C41"]],
  [[...range(1, 30), ...range(32, 41)], [], []],
  [[...range(1, 39), 50], [], []],
  [[...range(1, 39), 51], ["C40"], ["C51"]],
])(
  "1.3.4 keeps forty outside Vietnam, entering at 30th and leaving at 51st (case %#)",
  (members, added, deleted) => {
    const securities = [
      line("VN", "VN", 9e9),
      ...range(1, 70).map((rank) => line(id(rank), "TH", (1000 - rank) * 1e6)),
    ];
    const result = derived("asean-40", securities, { members: ids(members) });
    expect([result.added, result.deleted, result.company("VN").rank]).toEqual([added, deleted, null]);
    expect(() => reviewDates(result.rulebook, "2026-09")).toThrow("reviewed in March");
  },
);

const stars = (securities, members) => review({ index: "asean-stars", securities, members });

test("1.3.5 expects thirty from a country and fifteen from each Vietnamese exchange", () => {
  const chosen = (country, count, market) =>
    range(1, count).map((rank) =>
      line(`${country}${market}${rank}`, country, 1e9, { market, nominated: true }),
    );
  const full = [
    ...["ID", "MY", "PH", "SG", "TH"].flatMap((country) => chosen(country, 30, "")),
    ...chosen("VN", 15, "HOSE"),
    ...chosen("VN", 15, "HNX"),
  ];
  expect([stars(full).members.length, stars(full).findings]).toEqual([180, []]);
  expect(stars(full.slice(0, -1)).findings).toMatchObject([{ exchange: "Hanoi", chosen: 14, count: 15 }]);
});

test("1.3.6 leaves out Singapore", () => {
  expect(
    derived(
      "asean-ex-developed",
      COUNTRIES.map((country) => line(country, country, 1e9)),
    ).members,
  ).toEqual(["ID", "MY", "PH", "TH", "VN"]);
});

test("4.1.1 takes depositary receipts only in Singapore", () => {
  expect([
    held(one("SG", { security_type: "dr" })),
    held(one("TH", { security_type: "dr" })),
    one("TH", { security_type: "dr" }).clause("A"),
  ]).toEqual([true, false, "4.1.1"]);
});

test.each([
  ["ID", "Development Board", true],
  ["ID", "Acceleration Board", false],
  ["MY", "main market", true],
  ["MY", "ACE Market", false],
  ["PH", "SME Board", true],
  ["SG", "Main Board", true],
  ["SG", "Catalist", false],
  ["TH", "SET", true],
  ["TH", "mai", false],
  ["VN", "Hanoi Stock Exchange", true],
  ["VN", "UPCoM", false],
])("4.1.2 in %s, %s qualifying is %s", (country, market, qualifies) => {
  expect(held(one(country, { market }))).toBe(qualifies);
});

test("4.1.3 takes preference shares, but not convertibles or loan stock", () => {
  expect(held(one("ID", { security_type: "preferred" }))).toBe(true);
  expect(
    ["convertible", "loan_stock"].map((security_type) => one("ID", { security_type }).clause("A")),
  ).toEqual(["4.1.3", "4.1.3"]);
});

test.each(["8985", "8995", "30204000", "30205000"])(
  "4.1.4 leaves subsector %s out of the country's universe",
  (icb) => {
    const result = one("ID", { icb });
    expect([result.company("A").rank, result.clause("A")]).toEqual([null, "4.1.4"]);
  },
);

test.each([
  ["2026-03", ["ID", "PH", "SG", "VN"]],
  ["2026-06", ["MY", "TH"]],
  ["2026-09", ["ID", "PH", "SG", "VN"]],
  ["2026-12", ["MY", "TH"]],
])("4.1.5 in %s reviews only %s", (month, due) => {
  const securities = COUNTRIES.flatMap((country) => [
    line(country, country, 1e9),
    line(`OLD${country}`, country, 1e6, { free_float: 0.01 }),
  ]);
  const result = allShare({ month, securities, members: COUNTRIES.map((country) => `OLD${country}`) });
  expect([result.added, result.deleted]).toEqual([due, due.map((country) => `OLD${country}`)]);
});

test("4.1.5 still updates the float of a country that is not due", () => {
  const result = one("MY", { free_float: 0.6 }, { members: [{ id: "A", investability: 0.5 }] });
  expect([result.line("A").investability, explainVerdict(result.company("A"))]).toEqual([
    "0.6",
    "Malaysia has no full review this month, so it stays as it is, rule 4.1.5",
  ]);
});

test.each([
  [97_999, true],
  [98_000, true],
  [98_001, false],
])("4.1.6 at a launch, taking a company at %i hundred-thousandths is %s", (position, taken) => {
  const result = allShare({ securities: at(position, "MY") });
  expect([held(result), result.clause("A")]).toEqual([taken, "4.1.6"]);
});

test("4.1.7 lets an exchange choose a company that fails the screens", () => {
  expect(
    stars([line("A", "ID", 1e9, { nominated: true, free_float: 0.02, surveillance: true })]).members,
  ).toEqual(["A"]);
});

test("4.1.8 deletes a watched member in any quarter, and bars it for twelve months", () => {
  const securities = (surveillance) => [
    line("A", "MY", 1e9, { surveillance }),
    line("B", "ID", 1e9, { surveillance: false }),
  ];
  let last = allShare({ securities: securities(true), members: ["A", "B"] });
  expect([last.deleted, last.clause("A")]).toEqual([["A"], "4.1.8"]);
  const returns = ["2026-06", "2026-09", "2026-12", "2027-03", "2027-06"].map((month) => {
    last = allShare({ month, securities: securities(false), members: ["B"], handover: last.handover });
    return held(last);
  });
  expect([returns, last.handover]).toEqual([[false, false, false, false, true], undefined]);
});

test.each([
  ["2025-03-22", true],
  ["2025-03-23", true],
  ["2025-03-24", false],
])("4.1.8 after a deletion on %s, returning on 23 March is %s", (deleted_on, returns) => {
  expect(held(one("SG", { deleted_on, deleted_for: "surveillance" }))).toBe(returns);
});

test("4.1.8 tests a returning line as a new issue", () => {
  const volume = (date) => (date.startsWith("2025-06") ? 1 : 900);
  expect([
    held(liquid(volume)),
    held(liquid(volume, { fields: { deleted_on: "2024-12-20", deleted_for: "surveillance" } })),
  ]).toEqual([true, false]);
});

test("4.2.1 weights by free float", () => {
  expect(
    allShare({
      securities: [line("A", "ID", 1e9, { free_float: 0.25 }), line("B", "PH", 1e9, { free_float: 0.75 })],
    }).weight("A"),
  ).toBe(0.25);
});

test("4.2.2 ignores a foreign ownership limit", () => {
  expect(one("TH", { free_float: 0.8, foreign_limit: 0.49 }).line("A").investability).toBe("0.8");
});

test.each([
  ["ID", "0.149999999999", false],
  ["ID", "0.15", false],
  ["ID", "0.1500000000004", false],
  ["ID", "0.150000000001", true],
  ["VN", "0.0499", false],
  ["VN", "0.05", false],
  ["VN", "0.0501", true],
])("4.2.3 in %s, a float of %s passing is %s", (country, free_float, passes) => {
  expect(held(one(country, { free_float }))).toBe(passes);
});

test.each([
  [0.0499, false],
  [0.05, false],
  [0.0501, true],
])("4.3.1 for a developed nationality with %f of votes public, passing is %s", (public_votes, passes) => {
  expect([held(one("SG", { public_votes })), held(one("TH", { public_votes, listed_in: "SG" }))]).toEqual([
    passes,
    true,
  ]);
});

test("4.3.1 needs a waiver where the votes are not given", () => {
  expect(one("SG", { public_votes: "" }).notTested).toContainEqual({
    clause: "4.3.1",
    needs: "public_votes",
  });
});

test("4.3.3 works the example out at 2.097%", () => {
  const result = one("SG", {
    shares: 100e6,
    free_float: 0.65,
    votes_per_share: 1,
    unlisted_votes: 300e6 * 10,
  });
  const votes = result.evidence("A", "voting-rights");
  expect([(100 * votes.measured).toFixed(3), measuredValue(votes), held(result)]).toEqual([
    "2.097",
    "2.10%",
    false,
  ]);
});

test.each([
  ["2023-12", "2023-11-20", "2023-12-18"],
  ["2024-06", "2024-05-27", "2024-06-24"],
  ["2024-12", "2024-11-25", "2024-12-23"],
  ["2025-12", "2025-11-24", "2025-12-22"],
])("5.1.2 dates the %s review from %s to %s", (month, cutOff, effective) => {
  expect(reviewDates(rulebooks.load("asean-all-share"), month)).toMatchObject({ cutOff, effective });
});

test("5.1.3 ranks within each country, before the float screen", () => {
  const result = allShare({
    securities: [line("A", "ID", 1e9), line("B", "ID", 2e9, { free_float: 0.01 }), line("C", "PH", 1e6)],
  });
  expect(["A", "B", "C"].map((company) => result.company(company).rank)).toEqual([2, 1, 1]);
});

test.each([
  [96_999, "BIG", true],
  [97_000, "BIG", true],
  [97_001, "BIG", false],
  [98_999, "A", true],
  [99_000, "A", true],
  [99_001, "A", false],
])("5.1.4 at %i hundred-thousandths, with %s the member, holding A is %s", (position, member, holds) => {
  const result = allShare({ securities: at(position), members: [member] });
  expect([held(result), result.clause("A")]).toEqual([holds, "5.1.4"]);
});

test("5.1.5 replaces an exchange's Stars by its list, and keeps those of one that sent none", () => {
  const result = stars(
    [
      line("NEW", "ID", 1e9, { nominated: true }),
      line("OLD", "ID", 1e9),
      line("KEPT", "TH", 1e9),
      line("OUT", "TH", 9e9),
    ],
    ["OLD", "KEPT"],
  );
  expect([result.members, result.deleted]).toEqual([["KEPT", "NEW"], ["OLD"]]);
});

test("5.1.6 adds a newly compliant member in any quarter, whatever its country's schedule", () => {
  const securities = [line("A", "ID", 1e9, { shariah: true }), line("B", "PH", 1e9, { shariah: true })];
  const result = derived(
    "asean-shariah",
    securities,
    { month: "2026-06", members: ["B"] },
    allShare({ month: "2026-06", securities, members: ["A", "B"] }),
  );
  expect([result.added, result.clause("A")]).toEqual([["A"], "5.1.6"]);
});

test("5.2.2 points out a distorting secondary listing, and ranks without it once it is zeroed", () => {
  const securities = [line("GIANT", "GB", 1e12, { listed_in: "SG", free_float: 0.01 }), ...at(97_000, "SG")];
  const before = allShare({ securities, members: ["BIG"] });
  expect([held(before), before.findings]).toMatchObject([
    false,
    [{ kind: "distorting-listing", line: "GIANT" }],
  ]);
  const after = allShare({
    securities,
    members: ["BIG"],
    rulings: [{ power: "zero-listing", line: "GIANT", clause: "5.2.2" }],
  });
  expect([held(after), after.company("A").position, after.findings]).toEqual([true, "0.97", []]);
});

test("5.2.3 halves a company held in two countries, except in a country's own index", () => {
  const securities = [
    line("A-SG", "TH", 1e9, { company: "A", listed_in: "SG", free_float: 0.6 }),
    line("A-TH", "TH", 1e9, { company: "A", free_float: 0.6 }),
    line("B", "ID", 6e8),
  ];
  const result = allShare({ securities });
  expect([result.line("A-SG").investability, result.line("A-TH").investability, result.weight("A")]).toEqual([
    "0.3",
    "0.3",
    0.5,
  ]);
  expect(cutIndex(result.lines, { country: ["SG"] }, result.rulebook)).toMatchObject([
    { id: "A-SG", investability: "0.6" },
  ]);
  expect(derived("asean-ex-developed", securities).line("A-TH").investability).toBe("0.6");
  expect(allShare({ securities, members: ["B"] }).lines.map((kept) => [kept.id, kept.investability])).toEqual(
    [
      ["A-SG", "0.6"],
      ["B", "1"],
    ],
  );
});

test("6.1.6 in June adds only Singapore's new listings, and deletes nothing", () => {
  const securities = [
    line("NEW", "SG", 5e9, { listed_on: "2026-03-30" }),
    line("OLD", "SG", 4e9, { listed_on: "2025-10-01" }),
    line("BIG", "SG", 9e9),
    line("TINY", "SG", 1e6),
    line("TAIL", "SG", 1e9, { listed_on: "2026-03-30" }),
  ];
  const tables = { month: "2026-06", securities, members: ["BIG", "TINY"] };
  expect(allShare(tables)).toMatchObject({ added: ["NEW"], deleted: [] });
  expect(allShare({ ...tables, assumptions: { localReviews: "full" } })).toMatchObject({
    added: ["NEW", "OLD"],
    deleted: ["TINY"],
  });
});

test("6.2.1 deletes a member that is no longer listed, even where its country is not due", () => {
  const result = one("MY", {}, { members: ["A", "GONE"] });
  expect([result.deleted, result.clause("GONE")]).toEqual([["GONE"], "6.2.1"]);
});

test("6.2.2 bars for a year a company deleted after a takeover", () => {
  const after = (deleted_on) => one("ID", { deleted_on, deleted_for: "takeover" });
  expect([held(after("2025-03-23")), held(after("2025-03-24")), after("2025-03-24").clause("A")]).toEqual([
    true,
    false,
    "6.2.2",
  ]);
});

test("6.2.3 takes a line out of the Shariah index with the All-Share", () => {
  const result = derived("asean-shariah", [line("A", "ID", 1e9, { shariah: true, free_float: 0.1 })], MEMBER);
  expect([result.deleted, result.clause("A")]).toEqual([["A"], "6.2.3"]);
});

test("6.2.4 takes a line that is no longer compliant out of the Shariah index alone", () => {
  const securities = [line("A", "ID", 1e9, { shariah: false })];
  const result = derived("asean-shariah", securities, MEMBER);
  expect([result.deleted, result.clause("A"), allShare({ securities, ...MEMBER }).members]).toEqual([
    ["A"],
    "6.2.4",
    ["A"],
  ]);
});
