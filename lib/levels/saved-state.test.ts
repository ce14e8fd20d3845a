import fc from "fast-check";
import { expect, test } from "vitest";
import { addDays, dayNumber } from "../market/calendar-date";
import { eventStep, heldLine, reviewStep, seriesOf } from "../testing/timelines";
import { calculateSeries, continueSeries } from "./calculate-series";
import { closesNeededFrom } from "./saved-state";
import { valueAtClose } from "./valuation";

const IDS = [..."ABCDEFGH"];
const PLACES = [
  ["US", "USD"],
  ["KR", "KRW"],
  ["JP", "JPY"],
];
/** February 2026 ends on a Saturday, so changes, dividends and closes wait over its end for a level. */
const dateOf = (count) => addDays("2026-01-26", count);
const [LAST, NEXT] = [70, "2026-03-01"];
const RULES = { ownListings: true, partsOf: ({ country }) => [{ id: country, uncapped: country === "KR" }] };

const id = fc.constantFrom(...IDS);
const change = fc.record({
  day: fc.oneof(fc.integer({ min: 1, max: LAST }), fc.integer({ min: 31, max: 36 })),
  kind: fc.constantFrom("review", "add", "stated", "delete", "write-down", "suspend", "resume", "split"),
  id,
  members: fc.shuffledSubarray(IDS, { minLength: 2 }),
  pricedDaysAgo: fc.integer({ min: 0, max: 50 }),
  calls: fc.constantFrom(undefined, "1"),
});
const history = fc.record({
  changes: fc.array(change, { maxLength: 14, size: "max" }),
  seed: fc.integer({ min: 1, max: 1e6 }),
  gaps: fc.constantFrom(0, 0.3, 0.95),
  forwardsFrom: fc.constantFrom(0, 20, 99),
  shut: fc.subarray([31, 32, 33, 35, 36]),
});

function play({ changes, seed, gaps, forwardsFrom, shut }) {
  let state = seed;
  const random = () => (state = (state * 48271) % 2147483647) / 2147483647;
  const line = (own, fields) => {
    const [country, currency] = PLACES[IDS.indexOf(own) % 3];
    const shares = String(Math.ceil(random() * 1e6));
    const company = String(IDS.indexOf(own) >> 1);
    return heldLine(own, {
      company,
      country,
      listedIn: country,
      currency,
      shares,
      cappingFactor: "0.7",
      ...fields,
    });
  };
  const steps = changes
    .toSorted((a, b) => a.day - b.day)
    .map(({ day, kind, id: own, members, pricedDaysAgo, calls }) => {
      const fields = { priceDate: dateOf(day - pricedDaysAgo), calls };
      if (kind === "review")
        return reviewStep(
          dateOf(day),
          members.map((member) => line(member, fields)),
          RULES,
        );
      const moves = {
        add: { kind: "add", line: line(own, fields) },
        stated: { kind: "add", line: line(own, fields), stated: true },
        delete: { kind: "delete", id: own },
        "write-down": { kind: "delete", id: own, price: "0" },
        suspend: { kind: "update", id: own, figures: { suspended: true } },
        resume: { kind: "update", id: own, figures: { suspended: false } },
        split: { kind: "action", id: own, type: "split", ratio: "1.5", close: "10" },
      };
      return eventStep(dateOf(day), moves[kind]);
    });
  const table = (keys, size, missing, from = -20) =>
    Object.fromEntries(
      Array.from({ length: LAST - from }, (_, count) => [
        dateOf(from + count),
        Object.fromEntries(
          keys.flatMap((key) => (random() < missing ? [] : [[key, size * (1 + random() / 9)]])),
        ),
      ]),
    );
  const rates = ["KRW", "JPY", "EUR"];
  const first = ["C", "A", "B"].map((own) => line(own, { priceDate: dateOf(-3) }));
  return seriesOf({
    steps: [reviewStep(dateOf(0), first, RULES), ...steps],
    prices: table(IDS, 10, gaps),
    fx: table(rates, 100, gaps),
    forwards: table(rates, 101, 0.2, forwardsFrom),
    dividends: table(IDS, 0.001, 0.7),
    withholding: table(IDS, 0.2, 0.5),
    calendars: [{ country: "KR", from: "2026-01-01", to: "2026-12-31", exceptions: shut.map(dateOf) }],
  }).input;
}

test("to go on from a stored state gives every figure, change and flag of a calculation from the base", () => {
  let resumed = 0;
  fc.assert(
    fc.property(history, (drawn) => {
      const input = play(drawn);
      const until = dateOf(LAST);
      // It is saved before the later steps are known.
      const known = { ...input, steps: input.steps.filter(({ effective }) => effective < NEXT) };
      const saved = continueSeries(known, "2026-03-31").state;
      if (saved?.walk.next !== NEXT) return;
      const state = JSON.parse(JSON.stringify(saved));
      const steps = input.steps.filter(({ effective }) => effective >= NEXT);
      const from = dayNumber(closesNeededFrom(state.walk, steps));
      const prices = input.daily.prices.filter(({ days }) => days.at(-1) >= from);
      const later = { ...input, steps, daily: { ...input.daily, prices }, resume: { state, rules: RULES } };
      const continued = continueSeries(later, until);
      if (!continued) return;
      resumed++;
      const whole = [...calculateSeries(input, until)];
      expect([...continued.months]).toEqual(whole.filter(([month]) => month >= "2026-03"));
      expect(whole.filter(([month]) => month < "2026-03")).toEqual(
        [...calculateSeries(known, "2026-03-31")].filter(([month]) => month < "2026-03"),
      );
      expect(valueAtClose(later, "KR", "2026-03-05")).toEqual(valueAtClose(input, "KR", "2026-03-05"));
    }),
    { numRuns: 150 },
  );
  expect(resumed).toBeGreaterThan(40);
});
