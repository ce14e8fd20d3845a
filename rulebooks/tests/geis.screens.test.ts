import { expect, test } from "vitest";
import { stockConnectCutOff } from "../../lib/engine/screens/stock-connect";
import { geis, japanese, regionWith, segmentOf } from "../../lib/testing/geis";
import { forMonths, line, trades, weekdays } from "../../lib/testing/lines";
import { measuredValue } from "../../lib/wording/explain-evidence";

const one = (country, fields, tables) => geis({ securities: [line("A", country, 1e9, fields)], ...tables });
const held = (result) => result.company("A").isMember;
const as = (segment, id = "A") => ({ members: [{ id, segment }] });
const heldLines = ({ lines }) => lines.map(({ id }) => id).sort();
// The March 2026 cut-off is 31 December. With a million shares, 500 a day is 0.05%.
const year = (id, volume, from = "2025-01-01") => trades(id, from, "2025-12-31", volume);

test.each([
  { icb: "30204000" },
  { icb: "30205000" },
  { security_type: "partnership" },
  { security_type: "fund" },
])("5.1.1 leaves out %o", (fields) => {
  expect([held(one("US", fields)), one("US", fields).clause("A")]).toEqual([false, "5.1.1"]);
});

test.each(["convertible", "loan_stock"])("5.2.2 leaves out a %s", (security_type) => {
  expect([held(one("US", { security_type })), one("US", { security_type }).clause("A")]).toEqual([
    false,
    "5.2.2",
  ]);
});

test("5.2.3 takes a receipt only for illiquid shares, in a similar time zone", () => {
  const run = (shares, listed_in) =>
    heldLines(
      geis({
        securities: [
          line("A", "EG", 1e9),
          line("DR", "EG", 1e9, { company: "A", security_type: "dr", listed_in }),
        ],
        volumes: [...year("A", shares), ...year("DR", 900)],
      }),
    );
  expect([run(500, "GB"), run(499, "GB"), run(499, "US")]).toEqual([["A"], ["DR"], []]);
});

test("5.2.3 never holds a receipt with its shares, and between full reviews keeps the one that is held", () => {
  const securities = [
    line("A", "CN", 1e9, { listed_in: "HK", listed_on: "2025-11-03" }),
    line("DR", "CN", 1e9, { company: "A", security_type: "dr", listed_in: "US" }),
  ];
  const june = geis({ securities, month: "2026-06", ...as("large", "DR") });
  expect([heldLines(june), june.company("A").fullCap]).toEqual([["DR"], "1000000000"]);
});

test("6.5.2 spares the local line that takes over from a listed receipt no screen but liquidity", () => {
  const switched = (local) =>
    heldLines(
      geis({
        month: "2026-06",
        securities: [
          line("DR", "CN", 1e9, {
            company: "A",
            security_type: "dr",
            listed_in: "US",
            market: "NYSE",
            hfcaa_listed_on: "2026-03-02",
          }),
          line("A", "CN", 1e9, { listed_in: "HK", ...local }),
        ],
        ...as("large", "DR"),
      }),
    );
  expect([switched({ market: "Main Board" }), switched({ market: "GEM" })]).toEqual([["A"], []]);
});

test("6.6.1 counts the days before a long-listed line's first row as missed", () => {
  const halted = (listed_on) =>
    geis({
      securities: [line("A", "JP", 1e9, { listed_on }), line("B", "JP", 1e9, { listed_on: "2010-01-04" })],
      volumes: [...year("A", 900, "2025-07-01"), ...year("B", 900)],
    });
  expect([held(halted("2010-01-04")), held(halted("2025-07-01"))]).toEqual([false, true]);
});

test("Appendix A deletes a member that has moved to an ineligible market, in June too", () => {
  const june = (market) => held(one("JP", { market }, { month: "2026-06", ...as("large") }));
  expect([june("Prime Market"), june("TOKYO PRO Market")]).toEqual([true, false]);
  expect(held(one("GB", { market: "Equity Shares (Commercial Companies)" }))).toBe(true);
});

test("5.2.3 leaves out a company with receipts alone, unless they are N shares", () => {
  const receipt = { security_type: "dr", listed_in: "US" };
  expect([held(one("CN", receipt)), held(one("IN", receipt)), one("IN", receipt).clause("A")]).toEqual([
    true,
    false,
    "5.2.3",
  ]);
});

test.each([
  [0.0499, false],
  [0.05, false],
  [0.0501, true],
])("6.1.1 with %f of votes public, a developed company passing is %s", (public_votes, passes) => {
  expect([held(one("US", { public_votes })), held(one("BR", { public_votes }))]).toEqual([passes, true]);
});

test("6.1.2 works the example out at 2.097%", () => {
  const result = one("US", { shares: 100e6, free_float: 0.65, votes_per_share: 1, unlisted_votes: 3000e6 });
  expect([(100 * result.evidence("A", "voting-rights").measured).toFixed(3), result.clause("A")]).toEqual([
    "2.097",
    "6.1.1",
  ]);
});

test.each([
  [0.0499, false],
  [0.05, false],
  [0.0501, true],
])("6.2 A with a float of %f, passing is %s", (free_float, passes) => {
  expect(held(geis({ securities: [japanese("A", 1e10, { free_float })] }))).toBe(passes);
});

test.each([
  [-1, false],
  [0, false],
  [1, true],
])("6.2 A spares a low float at ten inclusion levels and %i shares: %s", (more, spared) => {
  expect(held(geis({ securities: [japanese("A", 30e9 + more, { free_float: 0.05 })] }))).toBe(spared);
});

test.each([
  [0.6, 0.49, "0.49"],
  [0.49, 0.49, "0.49"],
  [0.4, 0.49, "0.4"],
])("6.2 B holds a float of %f under a limit of %f at %s", (free_float, foreign_limit, investability) => {
  expect(one("TH", { free_float, foreign_limit, foreign_held: 0 }).line("A").investability).toBe(
    investability,
  );
});

test("6.2 C works the example out at 20.41%", () => {
  expect(
    measuredValue(one("TH", { foreign_limit: 0.49, foreign_held: 0.39 }).evidence("A", "foreign-headroom")),
  ).toBe("20.41%");
});

test.each([
  [0.3999, true],
  [0.4, true],
  [0.4001, false],
])("6.2 C with %f of a 50%% limit used, a newcomer passing is %s", (foreign_held, passes) => {
  expect(held(one("TH", { foreign_limit: 0.5, foreign_held }))).toBe(passes);
});

test.each([
  [0.4499, []],
  [0.45, []],
  [0.4501, ["determine"]],
])("6.2 C with %f of a 50%% limit used, a member stays and needs %j", (foreign_held, needs) => {
  const result = one("TH", { foreign_limit: 0.5, foreign_held }, as("large"));
  expect([held(result), result.findings.map(({ severity }) => severity)]).toEqual([true, needs]);
});

test.each([
  [null, 499, 12, false],
  [null, 500, 12, true],
  [null, 501, 12, true],
  [null, 500, 9, false],
  [null, 500, 10, true],
  ["large", 399, 12, false],
  ["large", 400, 12, true],
  ["large", 401, 12, true],
  ["large", 400, 7, false],
  ["large", 400, 8, true],
])(
  "6.3.1 for a line that was %s, trading %i a day in %i months, passing is %s",
  (segment, volume, months, passes) => {
    expect(
      held(
        one(
          "JP",
          {},
          { ...(segment && as(segment)), volumes: year("A", forMonths("2025-01", months, volume)) },
        ),
      ),
    ).toBe(passes);
  },
);

test.each([
  [null, 249, null],
  [null, 250, "micro"],
  [null, 251, "micro"],
  ["micro", 199, null],
  ["micro", 200, "micro"],
  ["micro", 201, "micro"],
])("6.3.1 takes a tiny line that was %s, trading %i a million, to %s", (segment, volume, ends) => {
  const members = [{ id: "UP0", segment: "large" }, ...(segment ? [{ id: "A", segment }] : [])];
  expect(
    segmentOf(geis({ securities: regionWith(99_000), members, volumes: year("A", volume * 10_000) })),
  ).toBe(ends);
});

function dearLine(fields, segment = "large") {
  const securities = [
    line("A", "US", 1e9, { company: "CO", converts_into: "B", ...fields }),
    line("B", "US", 1e9, { company: "CO" }),
  ];
  return heldLines(
    geis({
      securities,
      members: ["A", "B"].map((id) => ({ id, segment })),
      volumes: [...year("A", 1), ...year("B", 900)],
    }),
  );
}

test.each([
  [{ price: 19_999 }, false],
  [{ price: 20_000 }, false],
  [{ price: 20_001 }, true],
  [{ price: 1000, shares: 200e6 - 1 }, false],
  [{ price: 1000, shares: 200e6 }, false],
  [{ price: 1000, shares: 200e6 + 1 }, true],
  [{ price: 20_001, converts_into: "" }, false],
  [{ price: 20_001, surveillance: true }, false],
])("6.3.2 for an illiquid member with %o, keeping it is %s", (fields, kept) => {
  expect(dearLine(fields)).toEqual(kept ? ["A", "B"] : ["B"]);
});

test("6.3.2 is not for micro members", () => {
  expect(dearLine({ price: 20_001 }, "micro")).toEqual(["B"]);
});

test("6.4.1 deletes a watched member in June too, and bars it for twelve months", () => {
  const securities = (surveillance) => [line("A", "KR", 1e9, { surveillance }), line("B", "JP", 1e9)];
  let last = geis({
    month: "2026-06",
    securities: securities(true),
    members: ["A", "B"].map((id) => ({ id, segment: "large" })),
  });
  expect([last.deleted, last.clause("A")]).toEqual([["A"], "6.4.1"]);
  const returns = ["2026-09", "2027-03", "2027-06", "2027-09"].map((month) =>
    held(
      (last = geis({ month, securities: securities(false), ...as("large", "B"), handover: last.handover })),
    ),
  );
  expect(returns).toEqual([false, false, false, true]);
});

const US = { company: "CO", listed_in: "US", security_type: "dr" };
const onList = (fields, ...others) =>
  geis({ securities: [line("A", "CN", 1e9, { ...US, ...fields }), ...others], ...as("mid") });

test.each([
  ["2026-02-22", "LOCAL"],
  ["2026-02-23", "LOCAL"],
  ["2026-02-24", "A"],
])("6.5.2 for a line listed by the SEC on %s, holds %s from 23 March", (hfcaa_listed_on, holds) => {
  const local = line("LOCAL", "CN", 1e9, { company: "CO", listed_in: "HK" });
  const result = geis({
    securities: [line("A", "CN", 1e9, { ...US, hfcaa_listed_on }), local],
    ...as("large"),
    volumes: [...year("A", 900), ...year("LOCAL", 1)],
  });
  expect(heldLines(result)).toEqual([holds]);
});

test.each([
  ["2025-11-22", null],
  ["2025-11-23", null],
  ["2025-11-24", "mid"],
])("6.5.3 takes a mid member listed on %s, with no local line, to %s", (hfcaa_listed_on, segment) => {
  // It would move up to large, but its segment is frozen while it waits.
  const result = onList({ hfcaa_listed_on });
  expect([segmentOf(result), result.clause("CO")]).toEqual([segment, "6.5.3"]);
});

test("6.5.3 example: a local line that trades by 1 February is in place, four weeks on, by 1 March", () => {
  const local = line("LOCAL", "CN", 1e9, { company: "CO", listed_in: "HK", listed_on: "2025-02-01" });
  const result = geis({
    month: "2025-03",
    securities: [line("A", "CN", 1e9, { ...US, hfcaa_listed_on: "2024-03-01" }), local],
    ...as("large"),
  });
  expect([result.evidence("CO", "hfcaa").threshold, heldLines(result)]).toEqual(["2025-03-01", ["LOCAL"]]);
  expect(heldLines(onList({ hfcaa_listed_on: "2025-01-01", local_listing_on: "2026-05-01" }))).toEqual(["A"]);
});

test.each([
  ["", false],
  ["2025-03-22", true],
  ["2025-03-23", true],
  ["2025-03-24", false],
])("6.5.3 for a non-member cleared on %j, joining on 23 March is %s", (hfcaa_cleared_on, joins) => {
  expect(heldLines(one("CN", { ...US, hfcaa_listed_on: "2024-01-01", hfcaa_cleared_on })).length === 1).toBe(
    joins,
  );
});

/** A misses every fourth day until it has missed so many, in a market that trades on `days`. */
function missing(count, days, first = 0) {
  const volumes = days.flatMap((date, step) => [
    { id: "Z", date, volume: 900 },
    ...(step < first
      ? []
      : [{ id: "A", date, volume: (step - first) % 4 === 1 && step - first < 4 * count ? 0 : 900 }]),
  ]);
  return geis({ securities: [line("A", "JP", 1e9), line("Z", "JP", 1e6)], volumes, ...as("large") });
}

test.each([
  [59, true],
  [60, false],
  [61, false],
])("6.6.1 for a line that missed %i days, staying is %s", (count, stays) => {
  const result = missing(count, weekdays("2025-01-01", "2025-12-31"));
  expect([held(result), result.handover.deletions]).toEqual([
    stays,
    stays ? undefined : [{ id: "A", on: "2026-03-20", reason: "trading" }],
  ]);
});

test.each([
  [23, "pass"],
  [24, "fail"],
])("6.6.1 example: in a market of 253 days, missing %i of 100 is a %s against 23.7%%", (count, outcome) => {
  const days = weekdays("2025-01-01", "2025-12-31").slice(-253);
  expect(missing(count, days, 153).evidence("A", "trading-days")).toMatchObject({
    measured: String(count),
    threshold: "24",
    outcome,
  });
});

test("6.6.1 counts suspension, but not a Saturday session or a day on which the whole market was shut", () => {
  const open = weekdays("2025-01-01", "2025-12-31").filter((date) => !date.startsWith("2025-05"));
  const volumes = [
    ...open.flatMap((date) => [
      { id: "Z", date, volume: 9 },
      { id: "A", date, volume: 900, suspended: date < "2025-01-08" },
    ]),
    { id: "Z", date: "2025-03-01", volume: 9 },
  ];
  expect(
    geis({ securities: [line("A", "IN", 1e9), line("Z", "IN", 1e6)], volumes }).evidence("A", "trading-days")
      .measured,
  ).toBe("5");
});

const A_SHARE = { security_type: "china_a", stock_connect: true };

test("7.4.2 example: the December 2019 list is that of Thursday 21 November", () => {
  expect(stockConnectCutOff("2019-12")).toBe("2019-11-21");
});

test.each([
  ["2026-02-18", true],
  ["2026-02-19", true],
  ["2026-02-20", false],
])("7.4.2 for an A share on Stock Connect from %s, joining in March is %s", (stock_connect_on, joins) => {
  expect(held(one("CN", { ...A_SHARE, stock_connect_on }))).toBe(joins);
});

test("7.4.2 adds and deletes A shares in June too", () => {
  const securities = [
    line("IN", "CN", 9e9, { ...A_SHARE, stock_connect_on: "2026-04-01" }),
    line("OUT", "CN", 8e9, { ...A_SHARE, stock_connect: false }),
  ];
  const result = geis({ month: "2026-06", securities, ...as("large", "OUT") });
  expect([result.added, result.deleted, result.clause("OUT")]).toEqual([["IN"], ["OUT"], "7.4.2"]);
});

test.each([
  ["KR", "KOSDAQ market", true],
  ["KR", "KONEX", false],
  ["JP", "Prime", true],
  ["JP", "Growth Market", false],
  ["GB", "AIM", false],
  ["CH", "Anything", true],
  ["ID", "Development Board", false],
  ["US", "OTC", false],
])("Appendix A in %s, %s qualifying is %s", (country, market, qualifies) => {
  expect(held(one(country, { market }))).toBe(qualifies);
});

test("Appendix A has no exchange in an unclassified country", () => {
  expect(one("KR", { listed_in: "VN" }).clause("A")).toBe("Appendix A");
});

test.each([
  ["TR", "BIST Main", 50_000, "small"],
  ["TR", "BIST Stars", 50_000, "large"],
  ["TR", "BIST Stars", 99_000, null],
  ["GB", "SETSqx", 99_000, "micro"],
  ["GB", "SETSqx", 95_000, null],
])("Appendix A in %s puts a line on %s at %i into %s", (country, market, position, segment) => {
  const securities = regionWith(position).map((row) => ({
    ...row,
    country,
    market: row.id === "A" ? market : country === "GB" ? "Main Market" : "BIST Sub-Market",
  }));
  expect(segmentOf(geis({ securities }))).toBe(segment);
});

test("Appendix B takes preferred shares only where it lists them, and A shares at a quarter", () => {
  expect(
    ["KR", "DE", "BR", "US", "JP", "HK"].map((country) => held(one(country, { security_type: "preferred" }))),
  ).toEqual([true, true, true, false, false, false]);
  expect(
    geis({
      securities: [
        line("A", "CN", 1e10, { ...A_SHARE, free_float: 0.6, foreign_limit: 0.28, foreign_held: 0 }),
      ],
    }).line("A").investability,
  ).toBe("0.07");
});
