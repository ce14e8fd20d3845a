import { expect, test } from "vitest";
import { reviewDates } from "../../lib/rulebook/review-calendar";
import { ids, koreanLine, ladder, range, review, rulebooks } from "../../lib/testing/market";
import { explainVerdict } from "../../lib/wording/explain-verdict";

const withMembers = (...ranks) => review({ securities: ladder(40), members: ids(ranks.flat()) });
const dates = (month) => reviewDates(rulebooks.load("korea-tech-20"), month);

test.each([
  ["2026-03", "2026-03-04"],
  ["2024-03", "2024-02-28"], // The first Friday is the 1st, so the Wednesday is in February.
  ["2025-03", "2025-03-05"], // The 1st is a Saturday.
  ["2022-09", "2022-08-31"],
])("5.1.1 takes the data for %s from the Wednesday before the first Friday, %s", (month, cutOff) => {
  expect(dates(month).cutOff).toBe(cutOff);
});

test("5.1.1 has no review in June", () => {
  expect(() => dates("2026-06")).toThrow("reviewed in March and September");
});

test("5.1.2 makes changes after the third Friday, effective on the Monday", () => {
  expect(dates("2026-03")).toMatchObject({ lastClose: "2026-03-20", effective: "2026-03-23" });
  expect(dates("2024-03")).toMatchObject({ lastClose: "2024-03-15", effective: "2024-03-18" });
});

test("5.2.2 adds a non-member ranked exactly 15th", () => {
  const result = withMembers(range(1, 14), range(16, 20), 30);
  expect(result.added).toEqual(["C15"]);
  expect(explainVerdict(result.company("C15"))).toBe("Ranked 15th; entry is at 15th or above, rule 5.2.2");
});

test("5.2.2 does not add a non-member ranked 16th", () => {
  const result = withMembers(range(1, 15), range(17, 21));
  expect([result.added, result.deleted, result.clause("C16")]).toEqual([[], [], "5.2.2"]);
});

test("5.2.2 ranks by full cap, before free float", () => {
  const result = review({ securities: ladder(30, { 1: { free_float: 0.01 } }) });
  expect(result.company("C01").rank).toBe(1);
});

test("5.2.2 ranks a company by all its lines together, preferred included, and holds them all", () => {
  const preferred = koreanLine("C30P", 100, { company: "C30", security_type: "preferred" });
  const result = review({ securities: [...ladder(30), preferred], members: ids(range(1, 20)) });
  expect(result.company("C30")).toMatchObject({ rank: 1, fullCap: "10070", isMember: true });
  expect(result.line("C30P")).toBeDefined();
});

test("5.2.2 does not count a line that is outside the universe towards its company", () => {
  const junior = koreanLine("C30K", 100, { company: "C30", market: "KONEX" });
  expect(review({ securities: [...ladder(30), junior] }).company("C30").rank).toBe(30);
});

test("5.2.2 compares companies in US dollars", () => {
  const securities = [koreanLine("WON", 1_300_000, { currency: "KRW" }), koreanLine("USD", 1001)];
  const result = review({ securities, fx: [{ currency: "KRW", per_usd: 1300 }] });
  expect(result.companies.map(({ company, fullCap }) => [company, fullCap])).toEqual([
    ["USD", "1001"],
    ["WON", "1000"],
  ]);
});

test("5.2.2 breaks a tie by investable cap, then by id, and sees 0.07 × 100 as 7", () => {
  const securities = [
    koreanLine("A", 100, { price: 0.07, free_float: 0.5 }),
    koreanLine("C", 7),
    koreanLine("B", 7),
  ];
  const result = review({ securities });
  expect(result.companies.map(({ company }) => company)).toEqual(["B", "C", "A"]);
  expect(result.evidence("A", "tie").assumption).toBe("ties");
  expect(
    review({ securities, assumptions: { ties: "company-id" } }).companies.map(({ company }) => company),
  ).toEqual(["A", "B", "C"]);
});

test("5.2.2 tells apart caps that binary floating point cannot", () => {
  const securities = [koreanLine("A", "9007199254740992"), koreanLine("B", "9007199254740993")];
  expect(review({ securities }).company("B").rank).toBe(1);
});

test.each(["price", "shares", "free_float"])("5.2.2 cannot judge a line without its %s", (column) => {
  const securities = ladder(30, { 3: { [column]: "" }, 22: { [column]: "" } });
  expect(review({ securities, members: ids(range(1, 20)) }).findings).toMatchObject([
    { line: "C03", needs: column, severity: "blocking" },
    { line: "C22", needs: column, severity: "note" },
  ]);
});

test("5.2.3 deletes a member ranked exactly 25th", () => {
  const result = withMembers(range(1, 19), 25);
  expect(result.deleted).toEqual(["C25"]);
  expect(explainVerdict(result.company("C25"))).toBe("Ranked 25th; exit is at 25th or below, rule 5.2.3");
});

test("5.2.3 keeps a member ranked 24th", () => {
  const result = withMembers(range(1, 19), 24);
  expect([result.added, result.deleted, result.clause("C24")]).toEqual([[], [], "5.2.3"]);
});

test("5.2.4 deletes the lowest-ranked earlier members when more enter than leave", () => {
  const result = withMembers(range(1, 13), range(16, 22));
  expect([result.added, result.deleted]).toEqual([
    ["C14", "C15"],
    ["C21", "C22"],
  ]);
  expect(result.deleted.map(result.clause)).toEqual(["5.2.4", "5.2.4"]);
});

test("5.2.4 adds the highest-ranked non-members when more leave than enter", () => {
  const result = withMembers(range(1, 16), 18, 24, 26, 35);
  expect([result.added, result.deleted]).toEqual([
    ["C17", "C19"],
    ["C26", "C35"],
  ]);
  expect(result.added.map(result.clause)).toEqual(["5.2.4", "5.2.4"]);
});

test("5.2.4 restores the count of an index that had fallen short between reviews", () => {
  expect(withMembers(range(1, 17)).added).toEqual(["C18", "C19", "C20"]);
});

test("5.2.4 launches with the top 20", () => {
  const result = withMembers();
  expect([result.members, result.turnover]).toEqual([ids(range(1, 20)), null]);
});

test("5.2.5 carries on with fewer than 20 when too few are eligible", () => {
  const result = review({ securities: ladder(19), members: ids(range(1, 18)) });
  expect(result.members).toHaveLength(19);
  expect(result.findings).toEqual([
    { kind: "below-count", severity: "note", clause: "5.2.5", eligible: 19, count: 20 },
  ]);
});

test("5.2.5 needs no minimum number of companies", () => {
  const result = review({ securities: ladder(1, { 1: { icb: "30101010" } }), members: ["C01"] });
  expect([result.lines, result.findings.map(({ severity }) => severity)]).toEqual([[], ["note"]]);
});

test("5.2.5 does not excuse an index that is empty for want of an exchange rate", () => {
  const result = review({ securities: [koreanLine("A", 5, { currency: "KRW" })] });
  expect(result.findings[0]).toMatchObject({ kind: "nothing-ranked", severity: "blocking" });
});

test("6.1.1 ranks a line that has joined the underlying index since the last review", () => {
  const members = ids(range(2, 21));
  expect(review({ securities: ladder(30, { 1: { underlying: "" } }), members }).added).toEqual([]);
  expect(review({ securities: ladder(30), members, month: "2026-09" }).added).toEqual(["C01"]);
});
