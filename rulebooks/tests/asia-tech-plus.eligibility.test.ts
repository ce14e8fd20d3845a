import { expect, test } from "vitest";
import { id, ids, koreanLine, ladder, range, review, without } from "../../lib/testing/market";

const TOP_20 = ids(range(1, 20));
const withFirst = (fields, rest = {}) => review({ securities: ladder(30, { 1: fields }), ...rest });

test("4.1 leaves out a line that is not in the Asia Pacific index", () => {
  const result = withFirst({ underlying: "southbound" });
  expect(result.company("C01")).toMatchObject({ isMember: false, rank: null, verdict: { clause: "4.1" } });
  expect(result.company("C02").rank).toBe(1);
});

test("4.1 reads a blank underlying cell as being in no index", () => {
  expect(withFirst({ underlying: "" }).company("C01").isMember).toBe(false);
});

test("4.1 finds the underlying index among several", () => {
  expect(withFirst({ underlying: "all-world;asia-pacific" }).company("C01").isMember).toBe(true);
});

test("4.1 goes by where a line is listed, not by nationality", () => {
  expect(withFirst({ country: "KR", listed_in: "US" }).company("C01")).toMatchObject({
    isMember: false,
    verdict: { clause: "4.1" },
  });
  expect(withFirst({ country: "CN", listed_in: "KR" }).company("C01").isMember).toBe(true);
});

test.each([
  ["KOSPI", true],
  ["KOSDAQ", true],
  ["kosdaq market", true],
  ["KONEX", false],
])("4.1 with Appendix A, Korea: %s qualifies: %s", (market, expected) => {
  expect(withFirst({ market }).company("C01").isMember).toBe(expected);
});

test.each([
  [{}, true],
  [{ market: "GEM" }, false],
  [{ underlying: "asia-pacific" }, false],
  [{ listed_in: "CN" }, false],
])(
  "4.1 with Appendix A, Southbound: a Hong Kong Main Board line with %o qualifies: %s",
  (fields, expected) => {
    const line = koreanLine("H", 100, {
      country: "CN",
      listed_in: "HK",
      market: "Main Board",
      underlying: "southbound",
      ...fields,
    });
    expect(review({ index: "southbound-tech-20", securities: [line] }).company("H").isMember).toBe(expected);
  },
);

test("4.1 is reported as not tested without its columns, and excludes nobody", () => {
  const result = review({ securities: without(ladder(30), "underlying", "market"), members: TOP_20 });
  expect(result.notTested).toEqual([
    { clause: "4.1", needs: "market" },
    { clause: "4.1", needs: "underlying" },
  ]);
  expect(result.members).toEqual(TOP_20);
});

test.each([
  "10101010",
  "10101015",
  "10101020",
  "10102010",
  "10102015",
  "10102020",
  "10102030",
  "15101010",
  "40203040",
])("4.2.1 takes subsector %s with no TRBC code", (icb) => {
  expect(withFirst({ icb }).company("C01").isMember).toBe(true);
});

test.each(["10102035", "15102015", "40401020", "50203000"])("4.2.1 leaves out subsector %s", (icb) => {
  expect(withFirst({ icb }).company("C01")).toMatchObject({ isMember: false, verdict: { clause: "4.2.1" } });
});

test.each([
  ["40401010", "5720103013", true],
  ["40401010", "5340201013", true],
  ["40401010", "5430101010", false],
  ["40401010", "", false],
  ["45201015", "5430101010", true],
  ["45201015", "5720103013", false],
  ["45201015", "", false],
])("4.2.1 subsector %s with TRBC activity '%s' qualifies: %s", (icb, trbc, expected) => {
  const result = withFirst({ icb, trbc });
  expect(result.company("C01").isMember).toBe(expected);
  expect(result.findings).toEqual([]);
});

test("4.2.1 flags the assumption that lets a line pass without a TRBC code, and follows the other reading", () => {
  expect(withFirst({}).evidence("C01", "trbc-activity")).toMatchObject({
    outcome: "not-applied",
    assumption: "missingTrbc",
  });
  const strict = withFirst({ trbc: "5710101010" }, { assumptions: { missingTrbc: "every-subsector" } });
  expect(strict.members).toEqual(["C01"]);
});

test("4.2.1 reports the TRBC condition as not tested when the column is absent", () => {
  const result = review({ securities: without(ladder(30, { 1: { icb: "40401010" } }), "trbc") });
  expect(result.notTested).toEqual([{ clause: "4.2.1", needs: "trbc" }]);
  expect(result.company("C01").isMember).toBe(true);
});

test("4.2.1 cannot judge a blank ICB code: a non-member is left out, and a member blocks the review", () => {
  const finding = { kind: "unjudged-line", line: "C01", needs: "icb" };
  expect(withFirst({ icb: "" }).findings).toMatchObject([{ ...finding, severity: "note" }]);
  expect(withFirst({ icb: "" }).company("C01").isMember).toBe(false);
  expect(withFirst({ icb: "" }, { members: TOP_20 }).findings).toMatchObject([
    { ...finding, severity: "blocking" },
  ]);
});

test("4.2.1 does not need the ICB code of a line that is on an ineligible market", () => {
  expect(withFirst({ icb: "", market: "KONEX" }, { members: TOP_20 }).findings).toEqual([]);
});

test("4.2.1 is still shown for a line that has already failed 4.1", () => {
  const outcomes = withFirst({ market: "KONEX", icb: "30101010" })
    .company("C01")
    .lines[0].evidence.filter(({ outcome }) => outcome === "fail");
  expect(outcomes.map(({ rule, measured }) => [rule, measured])).toEqual([
    ["market-section", "KONEX"],
    ["icb-subsector", "30101010"],
  ]);
});

test("5.2.1 deletes a member that has left the underlying index, however large", () => {
  const result = withFirst({ underlying: "" }, { members: TOP_20 });
  expect([result.deleted, result.clause("C01"), result.added]).toEqual([["C01"], "5.2.1", ["C21"]]);
});

test("5.2.1 deletes a member that the securities file lacks, and asks for that to be acknowledged", () => {
  const result = review({ securities: ladder(30).slice(1), members: TOP_20 });
  expect(result.company("C01")).toMatchObject({
    wasMember: true,
    isMember: false,
    rank: null,
    verdict: { clause: "5.2.1" },
  });
  expect(result.findings).toMatchObject([{ kind: "absent-member", line: "C01", severity: "acknowledge" }]);
});

test("5.2.1 keeps a company that has lost one of its two lines", () => {
  const result = review({ securities: ladder(30), members: [...TOP_20, { id: "C01P", company: "C01" }] });
  expect(result.deleted).toEqual([]);
  expect(result.findings).toMatchObject([{ kind: "absent-member", line: "C01P", company: "C01" }]);
});

// The March 2026 cut-off is 4 March, and the one before it was 3 September 2025.
const reclassified = (date) => ({ icb: "30101010", previous_icb: "10102010", reclassified_on: date });

test("6.3.1 keeps a member that was reclassified the day after the cut-off", () => {
  const result = withFirst(reclassified("2026-03-05"), { members: TOP_20 });
  expect(result.deleted).toEqual([]);
  expect(result.evidence("C01", "reclassification")).toMatchObject({
    clause: "6.3.1",
    outcome: "applied",
    assumption: "reclassification",
  });
});

test("6.3.1 does not keep a member that was reclassified on the cut-off day", () => {
  const result = withFirst(reclassified("2026-03-04"), { members: TOP_20 });
  expect([result.deleted, result.clause("C01")]).toEqual([["C01"], "4.2.1"]);
});

test("6.3.1 lets it go at the following review", () => {
  expect(withFirst(reclassified("2026-03-05"), { members: TOP_20, month: "2026-09" }).deleted).toEqual([
    id(1),
  ]);
});

test("6.3.1 covers a change of TRBC activity too", () => {
  const moved = {
    icb: "40401010",
    trbc: "5340201010",
    previous_trbc: "5720103013",
    reclassified_on: "2026-03-05",
  };
  expect(withFirst(moved, { members: TOP_20 }).deleted).toEqual([]);
});

test("6.3.1 does not admit a company that moved into a tech subsector after the cut-off", () => {
  expect(withFirst({ previous_icb: "30101010", reclassified_on: "2026-03-05" }).company("C01").isMember).toBe(
    false,
  );
});

test("6.3.1 read as 'through the next review' keeps a member reclassified since the last cut-off", () => {
  const rest = { members: TOP_20, assumptions: { reclassification: "through-next-review" } };
  expect(withFirst(reclassified("2025-09-04"), rest).deleted).toEqual([]);
  expect(withFirst(reclassified("2025-09-03"), rest).deleted).toEqual(["C01"]);
});
