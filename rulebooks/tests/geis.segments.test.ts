import { expect, test } from "vitest";
import { cutIndex } from "../../lib/engine/sub-indices/cut-index";
import { reviewDates } from "../../lib/rulebook/review-calendar";
import { BILLION, geis, japanese, regionWith, segmentOf } from "../../lib/testing/geis";
import { line } from "../../lib/testing/lines";
import { range, rulebooks } from "../../lib/testing/market";
import { explainVerdict } from "../../lib/wording/explain-verdict";

const MILLION = 1e6;
const member = (id, segment) => ({ id, segment });
/** With one other member, so that it is no launch. */
const moved = (from, position, fields, tables) =>
  geis({
    securities: regionWith(position, fields),
    members: [member("UP0", "large"), ...(from ? [member("A", from)] : [])],
    ...tables,
  });
/** A float that gives A, of 10bn, this investable cap. Below 5% it would fail the float screen, so a limit does it. */
const investable = (cap) => ({ foreign_limit: (cap / (10 * BILLION)).toFixed(10), foreign_held: 0 });

test("1.1.1 combines the segments into the family's indices", () => {
  const lines = ["large", "mid", "small", "micro"].flatMap((segment) =>
    ["JP", "BR", "IN"].map((country) => ({
      id: `${segment}-${country}`,
      company: segment + country,
      segment,
      country,
      price: "1",
      shares: "1",
      perUsd: "1",
      investability: "1",
      cappingFactor: "1",
    })),
  );
  const size = (base) => cutIndex(lines, { base }, rulebooks.load("geis")).length;
  expect(
    [
      "all-world",
      "world",
      "all-cap",
      "small-cap",
      "micro-cap",
      "small-micro",
      "total-cap",
      "asia-pacific",
    ].map(size),
  ).toEqual([6, 4, 9, 3, 3, 6, 12, 4]);
});

test("1.1.2 cuts by region, status and ICB, with exclusions and a cap", () => {
  const result = geis({
    securities: [
      line("JP", "JP", 6e9, { icb: "10102010" }),
      line("US", "US", 3e9, { icb: "60101000" }),
      line("BR", "BR", 1e9, { icb: "10101015" }),
    ],
  });
  const weights = (cut) =>
    Object.fromEntries(
      cutIndex(result.lines, cut, result.rulebook).map(({ id, weight }) => [
        id,
        Number(Number(weight).toFixed(4)),
      ]),
    );
  expect(
    [
      { region: ["latin-america"] },
      { status: ["developed"] },
      { icb: ["101020"] },
      { exCountry: ["JP"] },
      { exIcb: ["10"] },
      { cap: "0.4" },
    ].map(weights),
  ).toEqual([
    { BR: 1 },
    { JP: 0.6667, US: 0.3333 },
    { JP: 1 },
    { US: 0.75, BR: 0.25 },
    { US: 1 },
    { JP: 0.4, US: 0.4, BR: 0.2 },
  ]);
  expect(() => weights({ cap: "0.3" })).toThrow("3 companies, too few for a cap of 30%");
});

test("7.1.1 ranks 49 countries in eight regions, by nationality", () => {
  const { regions } = rulebooks.load("geis").selection;
  expect([regions.length, regions.flatMap(({ countries }) => countries).sort()]).toEqual([
    8,
    Object.values(rulebooks.load("geis").classification).flat().sort(),
  ]);
  const result = geis({
    securities: [line("A", "CN", 1e9, { listed_in: "HK" }), line("B", "HK", 2e9), line("C", "KR", 3e9)],
  });
  expect(["A", "B", "C"].map((id) => [result.company(id).region, result.company(id).rank])).toEqual([
    ["china", 1],
    ["asia-pacific-ex", 2],
    ["asia-pacific-ex", 1],
  ]);
});

test.each([
  ["2026-03", "2025-12-31", "2026-03-23"],
  ["2026-09", "2026-06-30", "2026-09-21"],
  ["2024-03", "2023-12-29", "2024-03-18"],
  ["2026-06", "2026-04-30", "2026-06-22"],
  ["2026-12", "2026-10-30", "2026-12-21"],
])("7.2.1 dates the %s review from %s to %s", (month, cutOff, effective) => {
  expect(reviewDates(rulebooks.load("geis"), month)).toMatchObject({ cutOff, effective });
});

test("7.3.1 leaves out other nationalities, but ranks a company that only fails a screen", () => {
  const result = geis({
    securities: [line("VN", "VN", 9e9), japanese("THIN", 1e9, { free_float: 0.01 }), japanese("A", 5e8)],
  });
  expect([result.clause("VN"), result.company("THIN").rank, result.company("A").rank]).toEqual([
    "7.3.1",
    1,
    2,
  ]);
});

test("7.3.2 counts a listed line that cannot be held, but not a convertible", () => {
  const result = geis({
    securities: [
      japanese("A", 1e9),
      japanese("P", 2e9, { company: "A", security_type: "preferred" }),
      japanese("C", 4e9, { company: "A", security_type: "convertible" }),
    ],
  });
  expect([result.company("A").fullCap, result.lines.map(({ id }) => id)]).toEqual(["3000000000", ["A"]]);
});

test.each([
  [999, undefined],
  [1000, undefined],
  [1001, "1000000000"],
])("7.3.4 caps a company of %i million in a region of ten billion at %s", (cap, limit) => {
  const securities = [
    japanese("A", cap * MILLION),
    ...range(1, 10).map((step) => japanese(`B${step}`, ((10_000 - cap) * MILLION) / 10)),
  ];
  expect(geis({ securities }).evidence("A", "ranking-cap")?.threshold).toBe(limit);
});

test("7.3.4 caps once, on the uncapped total, and weights on the real cap", () => {
  // 500 of 1,000 counts as 100. The capped total is 600, whose top 98% is 100 + 48 × 10.
  const result = geis({
    securities: [
      japanese("A", 500 * BILLION),
      ...range(10, 59).map((step) => japanese(`B${step}`, 10 * BILLION)),
    ],
  });
  expect([
    result.regions[0].levels.indexUniverse,
    Number(result.company("A").position),
    result.weight("A"),
  ]).toEqual([String(580 * BILLION), expect.closeTo(100 / 580, 12), 0.5]);
});

test("7.3.5 gives all a company's lines one band", () => {
  const securities = [
    ...regionWith(50_000, { shares: 9 * BILLION }),
    japanese("A2", BILLION, { company: "A" }),
  ];
  expect(["A", "A2"].map((id) => segmentOf(geis({ securities }), id))).toEqual(["large", "large"]);
});

test("7.3.6 measures positions against the top 98%, so that they pass 100%", () => {
  const result = geis({ securities: regionWith(80_000) });
  expect([result.regions[0].levels.indexUniverse, result.company("A").position]).toEqual([
    String(1000 * BILLION),
    "0.8",
  ]);
  expect(Number(result.companies.at(-1).position)).toBeCloseTo(1 / 0.98, 5);
});

test("7.5 screens each line by itself, and prices a partly paid one as fully paid", () => {
  const result = geis({
    securities: [
      japanese("A", 1e9, { unpaid_calls: 0.5 }),
      japanese("A2", 1e9, { company: "A", free_float: 0.01 }),
    ],
  });
  expect(result.lines).toMatchObject([{ id: "A", price: "1.5" }]);
});

test.each([
  [67_999, "large"],
  [68_000, "large"],
  [68_001, "mid"],
  [85_999, "mid"],
  [86_000, "mid"],
  [86_001, "small"],
  [97_999, "small"],
  [98_000, "small"],
  [98_001, "micro"],
])("7.6.3 puts a newcomer at %i into %s", (position, segment) => {
  const result = moved(null, position);
  expect([segmentOf(result), result.clause("A")]).toEqual([segment, "7.6.3"]);
});

test.each([
  ["large", 71_999, "large"],
  ["large", 72_000, "large"],
  ["large", 72_001, "mid"],
  ["large", 92_000, "mid"],
  ["large", 92_001, "small"],
  ["large", 101_000, "small"],
  ["large", 101_001, "micro"],
  ["mid", 68_000, "large"],
  ["mid", 68_001, "mid"],
  ["mid", 91_999, "mid"],
  ["mid", 92_000, "mid"],
  ["mid", 92_001, "small"],
  ["mid", 101_001, "micro"],
  ["small", 68_000, "large"],
  ["small", 68_001, "mid"],
  ["small", 86_000, "mid"],
  ["small", 86_001, "small"],
  ["small", 100_999, "small"],
  ["small", 101_000, "small"],
  ["small", 101_001, "micro"],
  ["micro", 68_000, "large"],
  ["micro", 86_000, "mid"],
  ["micro", 86_001, "small"],
  ["micro", 98_000, "small"],
  ["micro", 98_001, "micro"],
])("7.6.4 takes a %s member at %i to %s", (from, position, segment) => {
  const result = moved(from, position);
  expect([segmentOf(result), result.clause("A")]).toEqual([segment, "7.6.4"]);
});

test("7.6.1 says which line decided a move", () => {
  expect(explainVerdict(moved("large", 72_001).company("A"))).toBe(
    "Ranked 21st, at 72.00% of the index universe; moves from large to mid, which reaches to 92%, rule 7.6.4",
  );
  expect(moved("large", 72_001).evidence("A", "size-band")).toMatchObject({
    clause: "7.6.1",
    outcome: "fail",
    measured: "0.72001",
    threshold: "0.72",
  });
});

test.each([
  [24_999, "large", "mid"],
  [25_000, "small", "small"],
  [25_001, "small", "small"],
])("7.6.3 needs over 0.04%% of an All-World of %i billion", (allWorld, newcomer, riser) => {
  // The ranking cap keeps this one huge member from crowding the others down.
  const securities = [
    japanese("HUGE", allWorld * BILLION),
    japanese("A", 10 * BILLION),
    ...range(1, 400).map((step) => japanese(`B${step}`, 5 * BILLION)),
  ];
  const run = (...members) => geis({ securities, members: [member("HUGE", "large"), ...members] });
  expect(segmentOf(run())).toBe(newcomer);
  expect(segmentOf(run(member("A", "small")))).toBe("large");
  const lower = geis({
    securities: securities.slice(0, 2 + 150),
    members: [member("HUGE", "large"), member("A", "small")],
  });
  expect(segmentOf(lower)).toBe(riser);
});

test.each([
  [149_999_999, null],
  [150 * MILLION, null],
  [150_000_001, "small"],
])("7.6.2 with the floor as inclusion level, a newcomer of %i enters %s", (cap, segment) => {
  expect(segmentOf(moved(null, 90_000, investable(cap)))).toBe(segment);
});

test.each([
  [29_999_999, null],
  [30 * MILLION, "small"],
  [30_000_001, "small"],
])("7.6.2 with the floor as exclusion level, a small member of %i ends in %s", (cap, segment) => {
  expect(segmentOf(moved("small", 90_000, investable(cap)))).toBe(segment);
});

test.each([
  ["GB", 0.02, 0.005],
  ["US", 0.02, 0.005],
  ["KR", 0.05, 0.01],
  ["JP", 0.05, 0.01],
  ["CN", 0.1, 0.02],
  ["BR", 0.5, 0.2],
  ["ZA", 0.5, 0.2],
  ["TR", 1, 0.2],
])("7.6.2 sets the levels of %s at %f%% and %f%% of its small members", (country, inclusion, exclusion) => {
  const securities = [line("S", country, 2e12, { free_float: 0.5 }), line("L", country, 9e12)];
  const { levels } = geis({ securities, members: [member("S", "small"), member("L", "large")] }).regions[0];
  expect([Number(levels.inclusion), Number(levels.exclusion)]).toEqual([
    Math.round(inclusion * 1e10),
    Math.round(exclusion * 1e10),
  ]);
});

test("7.6.2 example: levels of 90m and 25m are raised to the floors", () => {
  const levels = (cap) =>
    geis({ securities: [japanese("S", cap)], members: [member("S", "small")] }).regions[0].levels;
  expect([levels(180 * BILLION).inclusion, levels(250 * BILLION).exclusion]).toEqual([
    "150000000",
    "30000000",
  ]);
});

test.each([
  [99_000, 24_999_999, null],
  [99_000, 25 * MILLION, null],
  [99_000, 25_000_001, "micro"],
  [91_999, 100 * MILLION, null],
  [92_000, 100 * MILLION, null],
  [92_001, 100 * MILLION, "micro"],
])("7.6.3 for a newcomer at %i with %i investable, micro gives %s", (position, cap, segment) => {
  expect(segmentOf(moved(null, position, investable(cap)))).toBe(segment);
});

test.each([
  [99_000, 19_999_999, null],
  [99_000, 20 * MILLION, "micro"],
  [99_000, 20_000_001, "micro"],
  [92_001, 150 * MILLION, "micro"],
  [92_001, 150_000_001, "small"],
  [92_000, 100 * MILLION, null],
])("7.6.4 takes a micro member at %i with %i investable to %s", (position, cap, segment) => {
  expect(segmentOf(moved("micro", position, investable(cap)))).toBe(segment);
});

test("7.6.4 tests a line that drops out of small like a newcomer to micro", () => {
  expect(
    [26 * MILLION, 24 * MILLION].map((cap) => segmentOf(moved("small", 95_000, investable(cap)))),
  ).toEqual(["micro", null]);
});

test("7.6.3 moves the micro levels with the micro index", () => {
  const adjustments = [{ index: "micro", factor: 1.2 }];
  expect(
    [30 * MILLION, 30_000_001].map((cap) => segmentOf(moved(null, 99_000, investable(cap), { adjustments }))),
  ).toEqual([null, "micro"]);
  expect(moved(null, 99_000, {}, { adjustments: [{ index: "mars", factor: 1 }] }).findings).toMatchObject([
    { kind: "unknown-adjustment", severity: "blocking" },
  ]);
});

test("7.6.4 will not guess the segment of a member that has none", () => {
  expect(geis({ securities: [japanese("A", 1e9)], members: ["A"] }).findings).toMatchObject([
    { kind: "no-segment", severity: "blocking" },
  ]);
});

test("8.1.1 example: a mid inclusion level of 10bn gives fast-entry levels of 15bn and 5bn", () => {
  const { fastEntry } = geis({ securities: regionWith(86_000) }).regions[0].levels;
  expect(fastEntry).toMatchObject({
    midLevel: "10000000000",
    fullCap: "15000000000",
    investableCap: "5000000000",
    lowFloat: "1500000000",
  });
  expect(geis({ securities: regionWith(68_000) }).regions[0].levels.fastEntry.largeLevel).toBe("10000000000");
});

test("8.1.2 moves the fast-entry levels with the region's index, in March and again in June", () => {
  const adjusted = (factor) => [{ index: "japan", factor }];
  const march = geis({ securities: regionWith(86_000), adjustments: adjusted(1.1) });
  const june = geis({
    month: "2026-06",
    securities: regionWith(50_000),
    members: [member("A", "mid")],
    handover: march.handover,
    adjustments: adjusted(0.8),
  });
  expect([march, june].map(({ regions }) => regions[0].levels.fastEntry.fullCap)).toEqual([
    "16500000000",
    "12000000000",
  ]);
  expect(june.handover.levels).toEqual(march.handover.levels);
});

const june = (fields, tables) => moved(null, 80_000, fields, { month: "2026-06", ...tables });

test.each([
  ["2026-01-30", "mid"],
  ["2026-02-02", null],
  ["2025-10-01", "mid"],
  ["2025-09-30", null],
])("8.1.3 B in June puts a line listed on %s into %s", (listed_on, segment) => {
  expect(segmentOf(june({ listed_on }))).toBe(segment);
});

test("8.1.3 B moves no member in June, however it ranks", () => {
  const result = geis({
    month: "2026-06",
    securities: regionWith(50_000, { free_float: 0.01 }),
    members: [member("A", "micro"), member("TAIL0", "large")],
  });
  expect(result.lines.map(({ id, segment }) => [id, segment]).sort()).toEqual([
    ["A", "micro"],
    ["TAIL0", "large"],
  ]);
});

test.each([
  [0.9999, "mid"],
  [1, "mid"],
  [1.0001, "small"],
])("7.6.1 in June sizes a new issue on March's levels times %f: %s", (factor, segment) => {
  const { handover } = geis({ securities: regionWith(86_000) });
  expect(
    segmentOf(june({ listed_on: "2026-01-05" }, { handover, adjustments: [{ index: "japan", factor }] })),
  ).toBe(segment);
  expect(june({ listed_on: "2026-01-05" }, { handover }).notTested).toContainEqual({
    clause: "7.6.1",
    needs: "adjustments",
  });
});

test("8.1.3 E makes an older line wait for September", () => {
  const fields = { listed_on: "2015-01-05" };
  expect([segmentOf(june(fields)), segmentOf(june(fields, { month: "2026-09" }))]).toEqual([null, "mid"]);
});
