import { expect, test } from "vitest";
import { partRules } from "../governance/levels/part-rules";
import { rulebooks } from "../testing/market";
import { eventStep, heldLine, reviewStep, seriesOf } from "../testing/timelines";
import { valueAtClose, valueAtOpen } from "./valuation";

const [MON, TUE, WED, THU, FRI, SAT, SUN, NEXT_MON] = [2, 3, 4, 5, 6, 7, 8, 9].map(
  (day) => `2026-03-0${day}`,
);
const near = (...values) => values.map((value) => expect.closeTo(value, 9));
const calendar = (country, exceptions = [], to = "2026-12-31") => ({
  country,
  from: "2026-01-01",
  to,
  exceptions,
});

const A = heldLine("A");
const B = heldLine("B", { country: "KR", currency: "KRW", price: "10000", perUsd: "1000" });
const STEADY = Object.fromEntries([MON, TUE, WED, THU, FRI, NEXT_MON].map((date) => [date, { KRW: 1000 }]));

/** On Monday each line is worth 1,000 dollars, so the divisor is 2. */
const run = (prices, { steps = [], ...more } = {}) =>
  seriesOf({
    steps: [reviewStep(MON, [A, B]), ...steps],
    prices: { [MON]: { A: 10, B: 10_000 }, ...prices },
    fx: STEADY,
    tolerances: { line: 0.45, level: 1 },
    ...more,
  });

test("a level is market value over the divisor, in each currency and for each sub-index", () => {
  const fx = { [MON]: { KRW: 1000, EUR: 0.8, JPY: 150 }, [TUE]: { KRW: 1250, EUR: 0.9, JPY: 120, GBP: 0.7 } };
  const { levels } = run({ [TUE]: { A: 11, B: 12_000 } }, { fx });
  const usd = (1100 + 960) / 2;
  expect(["USD", "local", "EUR", "JPY"].map((basis) => levels(`capital ${basis}`)[1])).toEqual(
    near(usd, (1100 + 1200) / 2, (usd * 0.9) / 0.8, (usd * 120) / 150),
  );
  expect([levels("capital GBP"), levels("capital CNY")]).toEqual([near(usd), []]);
  expect([levels("capital USD", "KR"), levels("capital local", "KR")]).toEqual([
    near(1000, 960),
    near(1000, 1200),
  ]);
});

test("dividends count on the ex-date, or the next day with a level, less tax in the net return", () => {
  const { levels, flags } = run(
    { [TUE]: { A: 10, B: 9000 }, [THU]: { A: 9.5, B: 9000 } },
    { dividends: { [TUE]: { B: 1000, Z: 5 }, [WED]: { A: 0.5 } }, withholding: { [TUE]: { B: 0.2 } } },
  );
  expect(levels("capital USD")).toEqual(near(1000, 950, 925));
  expect(levels("total USD")).toEqual(near(1000, 1000, 1000));
  expect(levels("net local")).toEqual(near(1000, 950e3 / 960, 950e3 / 960));
  expect(flags).toContain(`${THU} no-withholding A`);
  expect(() => run({ [TUE]: { A: 1 } }, { dividends: { [TUE]: { A: 10 } } })).toThrow(
    "not less than its previous close",
  );
});

test("a closed market and a suspended line carry their prices, and only a gap on an open day is flagged", () => {
  const { levels, flags, input } = run(
    { [TUE]: { A: 11 }, [WED]: { A: 11 }, [THU]: { A: 5, B: 11_000 }, [FRI]: { A: 12, B: 99 } },
    {
      calendars: [calendar("KR", [TUE, FRI]), calendar("US")],
      steps: [
        eventStep(THU, { kind: "update", id: "A", figures: { suspended: true } }),
        eventStep(FRI, { kind: "update", id: "A", figures: { suspended: false } }),
      ],
    },
  );
  expect(levels()).toEqual(near(1000, 1050, 1050, 1100, 1150));
  expect(flags).toEqual([`${WED} missing-price B`, `${FRI} closed-price B`]);
  expect(
    [TUE, WED, THU].map((date) => valueAtClose(input, "index", date).lines.map(({ status }) => status)),
  ).toEqual([
    ["traded", "market closed"],
    ["traded", "missing"],
    ["suspended", "traded"],
  ]);
});

test("a day that no calendar covers is reported, as are a carried rate and a price that halves", () => {
  const { points, flags } = run(
    { [TUE]: { A: 10 }, [THU]: { A: 5, B: 10_000 } },
    { calendars: [calendar("US", [], TUE)], fx: { [MON]: { KRW: 1000 }, [TUE]: { KRW: 1000 } } },
  );
  expect(points().map(({ date }) => date)).toEqual([MON, TUE, THU]);
  expect(flags).toEqual([
    `${TUE} no-calendar KR`,
    `${WED} no-calendar KR`,
    `${WED} past-calendar US`,
    `${THU} missing-rate KRW`,
    `${THU} large-move A`,
    `${THU} past-calendar US`,
  ]);
});

test("Asia Top 2.3 has a level whenever one market is open, but none on 1 January", () => {
  const dates = ["2026-12-29", "2026-12-30", "2026-12-31", "2027-01-01", "2027-01-04"];
  const { points } = seriesOf({
    steps: [reviewStep(dates[0], [A, B])],
    prices: Object.fromEntries(dates.map((date) => [date, { A: 10, B: 10_000 }])),
    calendars: [calendar("KR", dates.slice(1, 3), "2027-12-31"), calendar("US", [dates[2]], "2027-12-31")],
  });
  expect(points().map(({ date }) => date)).toEqual([dates[0], dates[1], dates[4]]);
});

test.each([
  ["an extra weekend session counts", [SAT], SAT, 1100],
  ["a regular one does not", ["2026-03-01", SUN], SUN, 1000],
])("GEIS appendix C: on a Monday holiday, %s", (_, sessions, session, level) => {
  const { points } = run(
    { [session]: { B: 12_000 }, [NEXT_MON]: { A: 10 } },
    { calendars: [calendar("KR", [...sessions, NEXT_MON])] },
  );
  expect(points().slice(-2)).toMatchObject([
    { date: FRI },
    { date: NEXT_MON, value: expect.closeTo(level, 9) },
  ]);
});

test("a line joins at its last close or a stated price, and each change of divisor has its cause", () => {
  const steps = [
    eventStep(TUE, { kind: "add", line: heldLine("C", { price: "1" }) }),
    eventStep(WED, { kind: "add", line: heldLine("D", { price: "10" }), stated: true }),
    eventStep(THU, { kind: "add", line: heldLine("E", { price: "10" }) }),
  ];
  const flat = { A: 10, B: 10_000, C: 20, D: 15 };
  const { levels, changes, flags } = run(
    { [MON]: flat, [TUE]: flat, [WED]: flat, [THU]: { ...flat, E: 10 } },
    { steps },
  );
  expect(levels()).toEqual(near(1000, 1000, 1100, 1100));
  expect(changes.filter(({ part }) => part === "index").slice(0, 2)).toEqual([
    { date: TUE, part: "index", from: 2, to: 4, cause: steps[0].cause },
    { date: WED, part: "index", from: 4, to: 5, cause: steps[1].cause },
  ]);
  expect(changes.filter(({ part }) => part === "KR")).toEqual([]);
  expect(flags).toEqual([`${WED} large-move D`, `${THU} stale-entry E`]);
});

test("a deletion at a stated price moves the level, and an empty sub-index waits at its last level", () => {
  const steps = [
    eventStep(TUE, { kind: "delete", id: "B", price: "4000" }),
    eventStep(THU, { kind: "add", line: { ...B, id: "C" }, stated: true }),
  ];
  const { levels, points } = run(
    { [TUE]: { A: 10 }, [WED]: { A: 10 }, [THU]: { A: 10, C: 11_000 } },
    { steps },
  );
  expect(levels("total USD")).toEqual(near(1000, 700, 700, 735));
  expect(points("capital USD", "KR").map(({ date }) => date)).toEqual([MON, TUE, THU]);
  expect(levels("capital USD", "KR")).toEqual(near(1000, 400, 440));
});

test("a sub-index that is written down to nothing starts again from the base value, with a flag", () => {
  const moves = [
    { kind: "delete", id: "B", price: "0" },
    { kind: "add", line: { ...B, id: "C" }, stated: true },
  ];
  const { levels, flags } = run({ [TUE]: { A: 10, C: 10_000 } }, { steps: [eventStep(TUE, ...moves)] });
  expect([levels(), levels("capital USD", "KR"), flags]).toEqual([
    near(1000, 500),
    near(1000, 1000),
    [`${TUE} restart KR`],
  ]);
});

test("a line that a review quotes in another currency keeps its value", () => {
  const steps = [reviewStep(TUE, [A, { ...B, currency: "USD", perUsd: "1" }])];
  expect(run({ [TUE]: { A: 10, B: 10 } }, { steps }).levels()).toEqual(near(1000, 1000));
});

test("a split on the day of a review, which has the new shares already, adjusts each close once", () => {
  const split = (id) => ({ kind: "action", id, type: "split", ratio: "2", close: "10", priceOnly: true });
  const lines = [{ ...A, shares: "200" }, B, heldLine("C", { price: "5", shares: "200" })];
  const steps = [reviewStep(TUE, lines), eventStep(TUE, split("A"), split("C"))];
  const { levels, points } = run({ [TUE]: { A: 5, B: 10_000, C: 5 } }, { steps });
  expect([levels(), points("divisor")[1].value]).toEqual([near(1000, 1000), expect.closeTo(3, 12)]);
});

test("the open of a day has that morning's changes, at the previous close", () => {
  const split = { kind: "action", id: "A", type: "split", ratio: "2", close: "9" };
  const { input } = run({}, { steps: [eventStep(TUE, split, { kind: "delete", id: "B" })] });
  expect(valueAtOpen(input, "index", MON, TUE)).toMatchObject({
    divisor: 1,
    lines: [{ units: 200, price: 5 }],
  });
});

test("Asia Top is the capped index without its factors, and an ASEAN country index has no 1/n factor", () => {
  const prices = { [MON]: { A: 10, B: 10, C: 10 }, [TUE]: { A: 13, B: 10, C: 10 } };
  const under = (id, lines) =>
    seriesOf({ steps: [reviewStep(MON, lines, partRules(rulebooks.load(id)))], prices });
  const top = under("asia-top-capped", [heldLine("A", { cappingFactor: "0.5" }), heldLine("B")]);
  expect([top.levels()[1], top.levels("capital USD", "asia-top")[1]]).toEqual(near(1100, 1150));

  const twice = { company: "A", country: "SG", investability: "0.5", listings: 2 };
  const asean = under("asean-all-share", [
    heldLine("A", { ...twice, listedIn: "SG" }),
    heldLine("B", { ...twice, listedIn: "TH" }),
    heldLine("C", { country: "SG", listedIn: "SG" }),
  ]);
  expect([asean.levels()[1], asean.levels("capital USD", "country-SG")[1]]).toEqual(near(1075, 1150));
});

test("a hedged level is a portfolio that sells its currency a month forward at each month's end", () => {
  const [start, middle, end, next] = ["2026-02-27", "2026-03-13", "2026-03-31", "2026-04-30"];
  const { levels } = seriesOf({
    steps: [reviewStep(start, [A, B])],
    prices: Object.fromEntries([start, middle, end, next].map((date) => [date, { A: 10, B: 10_000 }])),
    fx: { [start]: { KRW: 1000 }, [middle]: { KRW: 1100 }, [end]: { KRW: 1250 }, [next]: { KRW: 1000 } },
    forwards: { [start]: { KRW: 1010 }, [middle]: { KRW: 1132 }, [end]: { KRW: 1240 } },
  });
  // 1,000 points hold 500 dollars and 500,000 won. On 13 March, 18 of the contract's 32 days are left.
  const march = (spot, forward) => 500 + 500_000 / spot + 500_000 * (1 / 1010 - 1 / forward);
  const scale = march(1250, 1250) / 900;
  expect(levels("capital USD-hedged")).toEqual(
    near(1000, march(1100, 1118), march(1250, 1250), scale * (500 + 500_000 / 1240)),
  );
  expect(levels("capital EUR-hedged")).toEqual([]);
});
