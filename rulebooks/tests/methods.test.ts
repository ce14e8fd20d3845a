import { describe, expect, test } from "vitest";
import { closeCalls } from "../../lib/analysis/close-calls";
import { suppose } from "../../lib/analysis/scenario";
import { runReview } from "../../lib/engine/run-review";
import { screenReview } from "../../lib/engine/screen-review";
import { engineData } from "../../lib/snapshot/snapshot";
import { id, ids, koreanLine, ladder, range, review } from "../../lib/testing/market";
import { explainWeight } from "../../lib/wording/explain-change";
import { explainFinding } from "../../lib/wording/explain-finding";
import { explainVerdict } from "../../lib/wording/explain-verdict";

const COLUMNS = "columns: { rating: text, yield: fraction, risk: number, tobacco: flag, exchange: text }";
const run = (rules, securities, more = {}) =>
  review({ index: `id: mine\n${COLUMNS}\n${rules}`, securities, ...more });
const sized = (...caps) => caps.map((cap, place) => koreanLine(id(place + 1), cap));
/** Companies in falling order of size, with these values in their columns. */
const having = (columns, lines = ladder(Object.values(columns)[0].length)) =>
  lines.map((line, place) => ({
    ...line,
    ...Object.fromEntries(Object.entries(columns).map(([name, values]) => [name, values[place]])),
  }));
const weights = (result) => result.members.map(result.weight);
const near = (expected) => expected.map((weight) => expect.closeTo(weight, 12));
const why = (result, company) => explainVerdict(result.company(company));
const times = (count, value) => Array(count).fill(value);

describe("columns and screens", () => {
  test.each([
    ["{ column: yield, above: 2% }", [3]],
    ["{ column: yield, atLeast: 2% }", [2, 3]],
    ["{ column: risk, below: 0 }", [1]],
    ["{ column: risk, above: -1.5, atMost: 0 }", [2]],
    ["{ column: rating, in: [A, B] }", [1, 2]],
    ["{ column: rating, notIn: [B] }", [1, 3]],
    ["{ column: tobacco, is: false }", [1, 3]],
    ["{ column: icb_industry, is: 10 }", [1, 2, 3]],
    ["{ column: full_cap, atLeast: 9998 }", [1, 2]],
  ])("%s", (condition, passing) => {
    const securities = having({
      yield: ["1%", "2%", "3%"],
      risk: [-1.5, 0, 2],
      rating: ["A", "B", "C"],
      tobacco: [false, true, false],
    });
    expect(run(`where: [${condition}]`, securities).members).toEqual(ids(passing));
  });

  test("a company has the value of its largest line, but an id is each line's own and keeps its zeros", () => {
    const securities = [
      koreanLine("005930", 9, { company: "S", rating: "A" }),
      koreanLine("005935", 2, { company: "S", rating: "C" }),
      koreanLine("005937", 1, { company: "S", rating: "C" }),
    ];
    const { lines } = run("where: [{ column: rating, is: A }, { column: id, notIn: [005935] }]", securities);
    expect(lines.map((line) => line.id)).toEqual(["005930", "005937"]);
  });

  test("a blank fails under the user's own clause, and a member's must be acknowledged", () => {
    const result = run(
      'where: [{ column: rating, notIn: [B], clause: "3.2" }]\nclauses: { 3.2: Only sound companies. }',
      having({ rating: ["", "", "A"] }),
      { members: ["C01"] },
    );
    expect(why(result, "C01")).toBe("Its rating is blank, rule 3.2");
    expect(result.findings.map(({ line, severity }) => [line, severity])).toEqual([
      ["C01", "acknowledge"],
      ["C02", "note"],
    ]);
    expect(result.rulebook.clauses["3.2"]).toMatchObject({
      title: "Screens",
      summary: "Only sound companies.",
    });
  });

  test("a missing column leaves a screen untested, but stops a ranking", () => {
    expect(run("where: [{ column: rating, is: A }]", ladder(2)).notTested).toEqual([
      { clause: "where", needs: "rating" },
    ]);
    expect(run("selection: { count: 1, by: yield }", ladder(2)).findings).toMatchObject([
      { kind: "missing-column", severity: "blocking" },
    ]);
  });

  test("a declared column wins over a built-in synonym", () => {
    const securities = having({ exchange: ["XNYS"] }).map(({ market: _, ...line }) => line);
    const [{ market, own }] = run("", securities).snapshot.securities.rows;
    expect([market, own]).toEqual([undefined, { exchange: "XNYS" }]);
  });
});

describe("selection", () => {
  test("it ranks on a column, and a tie goes to the larger company", () => {
    const result = run(
      "selection: { count: 2, by: risk, lowestFirst: true }",
      having({ risk: [5, 2, 1, 2] }),
    );
    expect(result.companies.map(({ company }) => company)).toEqual(ids([3, 2, 4, 1]));
    expect(why(result, "C04")).toBe(
      "Ranked 3rd by risk, at 2; entry is at 2nd or above, rule selection.enterAt",
    );
  });

  test("those at the entry rank go first, then members, then anyone, while their groups have room", () => {
    const securities = having({ rating: ["A", "A", "A", "B", "B", "B", "C", "C"] });
    const result = run(
      "selection: { count: 5, enterAt: 2, exitAt: 7, perGroup: { rating: 2 } }",
      securities,
      { members: ids([3, 6, 7]) },
    );
    // C03 is a member, but A is full. C06 keeps a place of B's, and the last pass reaches C07 although it is past the exit.
    expect(result.members).toEqual(ids([1, 2, 4, 6, 7]));
    expect(why(result, "C03")).toBe(
      "Ranked 3rd; A already has the 2 companies that one rating may have, rule selection.perGroup",
    );
  });

  test("a company that is forced in takes one of its group's places", () => {
    const overrides = [{ company: "C04", action: "force-in", clause: "determination" }];
    const result = run(
      "selection: { count: 2, perGroup: { rating: 1 } }",
      having({ rating: ["A", "B", "C", "A"] }),
      { overrides },
    );
    expect(result.members).toEqual(ids([2, 4]));
  });

  test("each stage ranks what the one before chose", () => {
    const securities = having({ yield: [0.01, 0.04, 0.03, 0.02], risk: [1, 9, 3, 2] });
    const result = run(
      "selection: [{ count: 3, by: yield }, { count: 2, by: risk, lowestFirst: true }]",
      securities,
    );
    expect(result.members).toEqual(ids([3, 4]));
    expect(why(result, "C01")).toMatch(/^Left out at stage 1. Ranked 4th by yield, at 1.00%/);
  });

  test("a rung leaves out those above, and counts one that has just left them as its own", () => {
    const above = { held: ids([1, 2]).map((line) => ({ id: line, index: "asean-40" })), left: ["C06"] };
    const result = run("below: asean-40\nselection: { count: 2, enterAt: 3, exitAt: 7 }", ladder(8), {
      above,
      members: ids([2, 7]),
    });
    expect([result.members, result.company("C06").rank, result.clause("C02")]).toEqual([
      ids([3, 6]),
      6,
      "below",
    ]);
  });

  test("at an interim review members keep their bands untested, and only a newly eligible line joins", () => {
    const rules =
      "minimumFreeFloat: 5%\nselection: { interimMonths: [6], bands: [{ segment: large, enter: 0.5, stay: 0.6 }, { segment: mid, enter: 0.9, stay: 0.95 }] }";
    const securities = having(
      { newly_eligible: [false, false, true, true, false], free_float: [1, 1, 1, 1, 0.01] },
      sized(40, 25, 20, 10, 5),
    );
    const members = [
      { id: "C01", segment: "mid" },
      { id: "C05", segment: "large" },
    ];
    const bands = (month) =>
      run(rules, securities, { members, month }).companies.map(({ segment }) => segment);
    expect(bands("2026-06")).toEqual(["mid", null, "mid", null, "large"]);
    expect(bands("2026-09")).toEqual(["large", "mid", "mid", null, null]);
  });

  test("a close call is a move in the column that ranks, and what if agrees with it", () => {
    const official = run("selection: { count: 1, by: risk, lowestFirst: true }", having({ risk: [10, 11] }));
    const input = { rulebook: official.rulebook, review: "2026-03", ...engineData(official.snapshot) };
    const search = closeCalls(screenReview(input), official.result);
    let step = search.next();
    while (!step.done) step = search.next();
    // C01 wins a tie, so it must rise past 11. C02 must fall below 10, which is by 9.09% and a little.
    expect(step.value.companies.map(({ company, move }) => [company, move])).toEqual([
      ["C02", -910],
      ["C01", 1001],
    ]);
    expect(runReview(suppose(input, [{ kind: "figure", subject: "C02", value: "-9.1" }])).lines[0].id).toBe(
      "C02",
    );
  });
});

describe("weighting", () => {
  const securities = having({ free_float: [0.5, 1, 1], risk: [1, 2, 4] }, sized(600, 300, 100));
  test.each([
    ["float_cap", [3 / 7, 3 / 7, 1 / 7]],
    ["full_cap", [0.6, 0.3, 0.1]],
    ["equal", times(3, 1 / 3)],
    ["{ by: risk }", [1 / 7, 2 / 7, 4 / 7]],
    ["{ by: risk, inverse: true }", [4 / 7, 2 / 7, 1 / 7]],
    ["{ by: risk, times: float_cap }", [3 / 13, 6 / 13, 4 / 13]],
  ])("%s", (weighting, expected) => {
    const result = run(`weighting: ${weighting}`, securities);
    expect(weights(result)).toEqual(near(expected));
    expect(Math.max(...result.lines.map(({ cappingFactor }) => Number(cappingFactor)))).toBe(1);
  });

  test("a company's lines share its weight by float cap", () => {
    const lines = [
      koreanLine("A1", 300, { company: "A" }),
      koreanLine("A2", 200, { company: "A", free_float: 0.5 }),
      koreanLine("B", 1),
    ];
    expect(run("weighting: equal", lines).lines.map(({ weight }) => weight)).toEqual([
      "0.5",
      "0.375",
      "0.125",
    ]);
  });

  test("a base that is not above zero is left out, and if forced in is weighted at the median", () => {
    const lines = having({ risk: [0, 1, 2, 5] });
    expect(run("weighting: { by: risk }", lines).findings.map(explainFinding)).toEqual([
      "Name C01 (C01) has a risk of 0, which can give it no weight, so it is left out.",
    ]);
    const forced = run("weighting: { by: risk }", lines, {
      overrides: [{ company: "C01", action: "force-in", clause: "determination" }],
    });
    expect([forced.weight("C01"), forced.findings.at(-1).kind]).toEqual([0.2, "assumed-base"]);
  });
});

describe("limits", () => {
  test.each([
    [
      "a company at the trigger is left alone",
      "{ company: 30%, trigger: 40% }",
      [40, 30, 20, 10],
      [0.4, 0.3, 0.2, 0.1],
    ],
    [
      "past the trigger, the cap holds everyone",
      "{ company: 30%, trigger: 39% }",
      [40, 30, 20, 10],
      [0.3, 0.3, 0.8 / 3, 0.4 / 3],
    ],
    [
      "the largest has its own ceiling",
      "{ company: 25%, ranks: [35%] }",
      [50, 30, 10, 10],
      [0.35, 0.25, 0.2, 0.2],
    ],
    // The two are scaled to 40%, and C03 would pass the second at 60% × 15 ÷ 40.
    [
      "no other passes the last of the largest",
      "{ company: 50%, largest: { count: 2, total: 40% } }",
      [36, 24, 15, ...times(5, 5)],
      [0.24, 0.16, 0.16, ...times(5, 0.088)],
    ],
    [
      "scale has a floor",
      "{ concentration: { method: scale, above: 12%, total: 50%, to: 40%, others: 10% } }",
      [47, 13, ...times(8, 5)],
      [0.3, 0.1, ...times(8, 0.075)],
    ],
    [
      "scale leaves a company between the cap and the trigger",
      "{ company: 23%, trigger: 25%, concentration: { method: scale, above: 12%, total: 50%, to: 45%, others: 10% } }",
      [28, 24, ...times(8, 6)],
      [0.23, 0.24, ...times(8, 0.53 / 8)],
    ],
    [
      "scale-in-order acts at exactly its total",
      "{ concentration: { method: scale-in-order, above: 12%, total: 50%, to: 40% } }",
      [30, 20, ...times(10, 5)],
      [0.24, 0.16, ...times(10, 0.06)],
    ],
    [
      "cut-one cuts the company that breaks the total",
      "{ concentration: { method: cut-one, above: 12%, total: 50%, others: 10% } }",
      [30, 20, 15, ...times(7, 5)],
      [0.3, 0.2, 0.1, ...times(7, 0.4 / 7)],
    ],
    // c is 10% for the two and 8% for the rest. They share the other 30% as 30 to 10.
    [
      "blend shares by u − c",
      "{ concentration: { method: blend, above: 10%, total: 50% } }",
      [40, 20, ...times(10, 4)],
      [0.325, 0.175, ...times(10, 0.05)],
    ],
  ])("%s", (_, capping, caps, expected) => {
    const result = run(`capping: ${capping}`, sized(...caps));
    expect([weights(result), result.findings]).toEqual([near(expected), []]);
  });

  test("a group is scaled as one, and its sentence says so", () => {
    const result = run(
      'capping: { groups: { rating: 50%, clause: "6.1" } }',
      having({ rating: ["A", "A", "B", "C"] }, sized(60, 20, 15, 5)),
    );
    expect(weights(result)).toEqual([0.375, 0.125, 0.375, 0.125]);
    expect(explainWeight(result.company("C02"), result.result, result.rulebook).sentence).toBe(
      "From 0.00% to 12.50%; A is held to 50%, rule 6.1",
    );
  });

  test("crossing groups with no room to spare keep the cross-ratio of u", () => {
    const securities = having(
      { rating: ["A", "A", "B", "B"], exchange: ["X", "Y", "X", "Y"] },
      sized(90, 5, 2, 1),
    );
    // Every total is a half, so the weights are p, q, q, p with (p ÷ q)² = 90 × 1 ÷ (5 × 2).
    expect(weights(run("capping: { groups: { rating: 50%, exchange: 50% } }", securities))).toEqual(
      near([0.375, 0.125, 0.125, 0.375]),
    );
  });

  test("a method that cannot finish gives way to weights that meet the limit in order", () => {
    // Scaled to 30%, the second is at 5%, and five others cannot hold 70% under that.
    const result = run(
      "capping: { concentration: { method: scale-in-order, above: 12%, total: 45%, to: 30% } }",
      sized(75, 15, ...times(5, 2)),
    );
    expect(result.findings).toMatchObject([{ kind: "method-unfinished", severity: "determine" }]);
    const [first, ...others] = weights(result);
    expect([first, others]).toEqual([expect.closeTo(0.45, 8), [0.12, ...times(5, expect.closeTo(0.086, 8))]]);
  });

  test.each([
    ["groups: { rating: 30%, exchange: 90% }", "the ceilings on rating cannot hold"],
    ["largest: { count: 2, total: 45% }", "the limit on the largest companies cannot hold"],
    ["concentration: { method: blend, above: 5%, total: 40% }", "the concentration limit cannot hold"],
  ])("with no weights for %s, it is named and the company cap stands", (limit, words) => {
    const result = run(
      `capping: { company: 30%, ${limit} }`,
      having({ rating: ["A", "A", "B", "C"], exchange: range(1, 4) }, sized(70, 10, 10, 10)),
    );
    expect(weights(result)).toEqual(near([0.3, ...times(3, 0.7 / 3)]));
    expect(result.findings.map(explainFinding)).toEqual([expect.stringContaining(words)]);
  });
});
