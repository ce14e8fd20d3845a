import fc from "fast-check";
import { expect, test } from "vitest";
import { addDays } from "../market/calendar-date";
import { eventStep, heldLine, reviewStep, seriesOf } from "../testing/timelines";
import { attribute } from "./attribution";
import { VARIANTS } from "./series";

const IDS = ["A", "B", "C", "D", "E", "F"];
const PLACES = { US: "USD", KR: "KRW", JP: "JPY" };
const countryOf = (id) => Object.keys(PLACES)[IDS.indexOf(id) % 3];
const currencyOf = (id) => PLACES[countryOf(id)];
const weekday = (count) => addDays("2026-03-23", count + 2 * Math.floor(count / 5));

const hundredths = (min, max) => fc.integer({ min, max }).map((count) => count / 100);
const figures = fc.record({
  shares: fc.integer({ min: 1000, max: 1e10 }),
  investability: hundredths(5, 100),
  cappingFactor: hundredths(1, 100),
});
const change = fc.record({
  kind: fc.constantFrom("review", "add", "delete", "update", "split", "rights", "capital_repayment"),
  id: fc.constantFrom(...IDS),
  members: fc.subarray(IDS, { minLength: 1 }),
  figures: fc.array(figures, { minLength: 6, maxLength: 6 }),
  ratio: fc.constantFrom(1.125, 1.25, 1.5, 2, 10),
  part: hundredths(1, 90),
});
const days = fc.array(
  fc.record({
    changes: fc.array(change, { maxLength: 3 }),
    moves: fc.array(hundredths(85, 115), { minLength: 9, maxLength: 9 }),
    payer: fc.constantFrom(...IDS),
  }),
  { minLength: 1, maxLength: 20 },
);

/**
 * Plays a random history, and chains each day's close over its open with no divisor. With `moving` off, every
 * close is the previous one adjusted for the morning's actions.
 */
function play(history, moving) {
  const price = Object.fromEntries(IDS.map((id, position) => [id, 7 * 3 ** position]));
  const rate = { USD: 1, KRW: 1300, JPY: 150, EUR: 0.9 };
  const held = new Map(
    IDS.slice(0, 4).map((id) => [id, { shares: 1e6, investability: 1, cappingFactor: 1 }]),
  );
  const spelt = (own) =>
    Object.fromEntries(Object.entries(own).map(([name, value]) => [name, String(value)]));
  const line = (id) =>
    heldLine(id, { country: countryOf(id), currency: currencyOf(id), ...spelt(held.get(id)) });
  const value = (part, prices = price) =>
    [...held]
      .filter(([id]) => part === "index" || countryOf(id) === part)
      .reduce(
        (total, [id, own]) =>
          total +
          ((prices[id] ?? 0) * own.shares * own.investability * own.cappingFactor) / rate[currencyOf(id)],
        0,
      );
  const given = {
    steps: [reviewStep(weekday(0), [...held.keys()].map(line))],
    prices: { [weekday(0)]: { ...price } },
    fx: { [weekday(0)]: { ...rate } },
    dividends: {},
    withholding: {},
  };
  const parts = ["index", ...Object.keys(PLACES)];
  const chained = Object.fromEntries(parts.map((part) => [part, { capital: [1000], total: [1000] }]));

  history.forEach(({ changes, moves, payer }, count) => {
    const date = weekday(count + 1);
    for (const { kind, id, members, figures: drawn, ratio, part } of changes) {
      const event = (move) => given.steps.push(eventStep(date, move));
      const own = held.get(id);
      if (kind === "review") {
        held.clear();
        members.forEach((member, position) => held.set(member, { ...drawn[position] }));
        given.steps.push(reviewStep(date, members.map(line)));
      } else if (kind === "add" && !own) {
        held.set(id, { ...drawn[0] });
        event({ kind, line: line(id) });
      } else if (kind === "delete" && held.size > 1) {
        held.delete(id);
        event({ kind, id });
      } else if (kind === "update" && own) {
        held.set(id, { ...drawn[0] });
        event({ kind, id, figures: spelt(drawn[0]) });
      } else if (own && ["split", "rights", "capital_repayment"].includes(kind)) {
        const amount = (price[id] * part).toFixed(30);
        event({ kind: "action", id, type: kind, ratio: String(ratio), amount, close: "1" });
        if (kind === "capital_repayment") price[id] -= Number(amount);
        else price[id] = (price[id] + (kind === "rights" ? (ratio - 1) * Number(amount) : 0)) / ratio;
        if (kind !== "capital_repayment") own.shares = Math.round(own.shares * ratio);
      }
    }
    const paid = moving ? { [payer]: price[payer] / 20 } : {};
    const opening = parts.map((part) => [value(part), value(part, paid)]);
    if (moving) {
      IDS.forEach((id, position) => (price[id] *= moves[position]));
      ["KRW", "JPY", "EUR"].forEach((currency, position) => (rate[currency] *= moves[6 + position]));
    }
    parts.forEach((part, position) => {
      const [[open, income], { capital, total }] = [opening[position], chained[part]];
      if (open === 0) return;
      capital.push((capital.at(-1) * value(part)) / open);
      total.push((total.at(-1) * value(part)) / (open - income));
    });
    [given.prices[date], given.fx[date]] = [{ ...price }, { ...rate }];
    [given.dividends[date], given.withholding[date]] = [paid, { [payer]: 0.25 }];
  });
  return { ...seriesOf(given, weekday(history.length)), chained, parts };
}

const worst = (levels, expected) =>
  Math.max(...levels.map((level, day) => Math.abs(level / expected(day) - 1)));
const always = (check) => fc.assert(fc.property(days, check), { seed: 6, numRuns: 100 });

test("no review, event or corporate action moves any level by itself", () => {
  always((history) => {
    const { levels, parts } = play(history, false);
    expect(levels()).toHaveLength(history.length + 1);
    for (const part of parts)
      for (const measure of ["capital USD", "total local", "net EUR"])
        expect(worst(levels(measure, part), () => 1000)).toBeLessThan(1e-12);
  });
});

test("CNBC 8.2: the divisor form agrees with the chained form, for the index and each sub-index", () => {
  always((history) => {
    const { levels, chained, parts } = play(history, true);
    for (const part of parts)
      for (const variant of ["capital", "total"]) {
        const [found, expected] = [levels(`${variant} USD`, part), chained[part][variant]];
        expect(found).toHaveLength(expected.length);
        expect(worst(found, (day) => expected[day])).toBeLessThan(1e-12);
      }
  });
});

test("contributions add up to the return of any period, in every variant and currency", () => {
  const view = fc.tuple(
    fc.constantFrom(...VARIANTS),
    fc.constantFrom("USD", "local", "EUR"),
    fc.constantFrom("index", "KR"),
  );
  fc.assert(
    fc.property(days, view, fc.nat(), (history, [variant, currency, part], start) => {
      const { points, input } = play(history, true);
      const all = points(`${variant} ${currency}`, part);
      const [first, last] = [all[start % all.length], all.at(-1)];
      const lines = attribute(input, part, { from: first.date, to: last.date }, variant, currency);
      expect(lines.reduce((total, { contribution }) => total + contribution, 0)).toBeCloseTo(
        last.value / first.value - 1,
        11,
      );
    }),
    { seed: 6, numRuns: 150 },
  );
});

test("a line's contribution is its own gain, and a write-down is its loss", () => {
  const [first, second, third] = [0, 1, 2].map(weekday);
  const { input } = seriesOf({
    steps: [
      reviewStep(first, [heldLine("A"), heldLine("B")]),
      eventStep(third, { kind: "delete", id: "B", price: "0" }),
    ],
    prices: { [first]: { A: 10, B: 10 }, [second]: { A: 12, B: 9 }, [third]: { A: 13 } },
  });
  expect(attribute(input, "index", { from: first, to: third }, "capital", "USD")).toMatchObject([
    { contribution: expect.closeTo(0.15, 12), weight: 1 },
    { contribution: expect.closeTo(-0.5, 12), weight: 0 },
  ]);
});
