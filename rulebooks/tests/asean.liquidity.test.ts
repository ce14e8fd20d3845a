import { expect, test } from "vitest";
import { forMonths, line, trades } from "../../lib/testing/lines";
import { range } from "../../lib/testing/market";
import { explainVerdict } from "../../lib/wording/explain-verdict";

import { allShare, derived, held, liquid, MEMBER, months, one, year } from "../../lib/testing/asean";

test("4.4.1 takes the mean of the middle two days, against that day's shares and the cut-off's float", () => {
  // February 2025 has 20 weekdays, ten of them up to the 14th.
  const volume = (date) =>
    date <= "2025-02-14" ? { volume: 100, shares: 2e6 } : { volume: 300, shares: "" };
  expect(months(liquid(volume, { fields: { free_float: 0.5 } })).liquidity.medians[0]).toBe(
    (0.0001 + 0.0006) / 2,
  );
});

test("4.4.1 counts a missing row as no trade", () => {
  const volume = (date) => (date > "2025-02-03" && date < "2025-02-19" ? null : 900);
  expect([
    months(liquid(volume)).liquidity.medians[0],
    months(liquid(volume, { assumptions: { missingVolume: "leave-out" } })).liquidity.medians[0],
  ]).toEqual([0, 0.0009]);
});

const suspendedUntil = (end, after) => (date) => (date <= end ? { volume: 0, suspended: true } : after(date));

test.each([
  ["2025-02-20", 0.0009],
  ["2025-02-21", 0.0009],
  ["2025-02-24", null],
])("4.4.1 needs five days in a month: suspended to %s, its median is %s", (end, median) => {
  expect(months(liquid(suspendedUntil(end, () => 900))).liquidity.medians[0]).toBe(median);
});

test.each([
  [6, MEMBER, "4"],
  [7, MEMBER, "5"],
  [6, {}, "5"],
  [7, {}, "6"],
  [1, MEMBER, "1"],
])("4.4.1 with %i counted months asks in proportion, rounded up (case %#)", (counted, who, needed) => {
  const end = ["2025-12-31", "2025-07-31", "2025-06-30"][[1, 6, 7].indexOf(counted)];
  expect(
    months(
      liquid(
        suspendedUntil(end, () => 900),
        who,
      ),
    ).threshold,
  ).toBe(needed);
});

test("4.4.1 never lets floating point decide a median that is exactly at the threshold", () => {
  // A float of which this volume is exactly 0.02%, though in floating point it comes out above.
  const percent = range(16, 99).find((candidate) => (2 * candidate) / 1e6 / (candidate / 100) > 0.0002);
  const passes = (volume) => held(liquid(volume, { ...MEMBER, fields: { free_float: percent / 100 } }));
  expect([passes(2 * percent), passes(2 * percent + 1)]).toEqual([false, true]);
});

test.each([
  ["ID", 200, 250],
  ["MY", 400, 500],
  ["PH", 200, 250],
  ["SG", 400, 500],
  ["TH", 400, 500],
  ["VN", 200, 250],
])("4.4.2 in %s needs more than %i a million of a member and %i of any other", (country, stay, enter) => {
  const month = ["MY", "TH"].includes(country) ? "2026-06" : "2026-03";
  const passes = (volume, members) =>
    held(one(country, {}, { month, members, volumes: trades("A", "2025-02-01", "2026-05-25", volume) }));
  expect([stay - 1, stay, stay + 1].map((volume) => passes(volume, ["A"]))).toEqual([false, false, true]);
  expect([enter - 1, enter, enter + 1].map((volume) => passes(volume))).toEqual([false, false, true]);
});

test.each([
  [9, false],
  [10, true],
  [11, true],
])("4.4.3 for a non-member liquid in %i months, entry is %s", (count, enters) => {
  const result = liquid(forMonths("2025-02", count, 251));
  expect([held(result), months(result).clause]).toEqual([enters, "4.4.3"]);
});

test.each([
  [7, false],
  [8, true],
  [9, true],
])("4.4.4 for a member liquid in %i months, staying is %s", (count, stays) => {
  const result = liquid(forMonths("2025-02", count, 201), MEMBER);
  expect([held(result), months(result).clause]).toEqual([stays, "4.4.4"]);
  if (!stays)
    expect(explainVerdict(result.company("A"))).toBe(
      "Median turnover was above 0.02% in 7 of 12 months; it needs 8, rule 4.4.4",
    );
});

test("4.4.5 leaves suspended months out, and fails a line that has no other", () => {
  expect(
    months(
      liquid(
        suspendedUntil("2025-10-31", () => 900),
        MEMBER,
      ),
    ).liquidity.passed,
  ).toBe("---------yyy");
  expect(
    held(
      liquid(
        suspendedUntil("2026-01-31", () => 900),
        MEMBER,
      ),
    ),
  ).toBe(false);
});

test("4.4.6 keeps an illiquid line out of the derived indices", () => {
  const parent = liquid(1, MEMBER);
  expect(derived("asean-ex-developed", [line("A", "ID", 1e9)], MEMBER, parent).deleted).toEqual(["A"]);
});

test.each([
  ["2026-01-28", false],
  ["2026-01-27", true],
  ["2026-01-26", true],
])("4.4.8 for a line first traded on %s, having twenty days is %s", (from, enters) => {
  expect(held(liquid(year("A", 251, from)))).toBe(enters);
});

test("4.4.8 example: 21 days of trading are tested on one month only", () => {
  // Four of the days are in April, too few to count, and seventeen are in May.
  const volumes = (may) => [
    ...trades("A", "2026-04-27", "2026-05-25", (date) => (date < "2026-05" ? 1 : may)),
    ...trades("Z", "2025-05-01", "2026-05-25", 900),
  ];
  const run = (may) =>
    allShare({
      month: "2026-06",
      securities: [line("A", "MY", 1e9), line("Z", "MY", 1e6)],
      volumes: volumes(may),
    });
  expect([
    run(501).evidence("A", "trading-record").measured,
    months(run(501)).threshold,
    held(run(501)),
    held(run(500)),
    run(500).clause("A"),
  ]).toEqual(["21", "1", true, false, "4.4.8"]);
});

test("4.4.9 joins the history of two exchanges, leaves out the days between, and keeps the member's threshold", () => {
  const volumes = [...trades("OLD", "2025-02-01", "2025-06-06", 201), ...year("A", 201, "2025-08-25")];
  const result = liquid(volumes, {
    country: "VN",
    members: ["OLD"],
    fields: { previous_id: "OLD", listed_on: "2025-08-25" },
  });
  expect([
    held(result),
    months(result).liquidity.passed,
    result.evidence("A", "inherited-place").clause,
  ]).toEqual([true, "yyyyy-yyyyyy", "4.4.9"]);
});

test("4.4.8 does not fail a member that listed after the window for having no record in it", () => {
  const volume = year("A", 900, "2026-02-02");
  expect(held(liquid(volume, { ...MEMBER, fields: { listed_on: "2026-02-02" } }))).toBe(true);
});
