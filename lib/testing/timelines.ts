import { partRules } from "../governance/levels/part-rules";
import { calculateSeries } from "../levels/calculate-series";
import { pointsOf } from "../levels/series";
import { WHOLE } from "../levels/timeline-input";
import { dayNumber } from "../market/calendar-date";
import { groupBy } from "../market/group-by";
import { monthOfDay, overlay } from "../market/panel";
import { rulebooks } from "./market";

/** Monthly panels from `{ date: { key: figure } }`. */
function panels(byDate = {}) {
  const days = Object.entries(byDate)
    .sort()
    .map(([date, row]) => [dayNumber(date), new Map(Object.entries(row))]);
  return [...groupBy(days, ([day]) => monthOfDay(day)).values()].map(
    (own) => overlay(undefined, new Map(own)).panel,
  );
}

export const heldLine = (id, fields = {}) => ({
  id,
  company: id,
  name: `Name ${id}`,
  isin: null,
  sedol: null,
  country: "US",
  currency: "USD",
  price: "10",
  priceDate: "2026-02-20",
  perUsd: "1",
  shares: "100",
  investability: "1",
  cappingFactor: "1",
  ...fields,
});

/** Each country is a sub-index. */
const BY_COUNTRY = {
  ownListings: false,
  partsOf: ({ country }) => [{ id: country, uncapped: false }],
};

export const reviewStep = (effective, lines, rules = BY_COUNTRY) => ({
  effective,
  cause: { kind: "review", id: effective, title: "Review", clause: "1" },
  lines,
  moves: [],
  rules,
});

export const eventStep = (effective, ...moves) => ({
  effective,
  cause: { kind: "event", id: effective, title: "Event", clause: "2" },
  moves,
});

function timelineOf({ steps, calendars = [], from, tolerances, ...tables }) {
  const kinds = ["prices", "fx", "forwards", "dividends", "withholding"];
  const daily = Object.fromEntries(kinds.map((kind) => [kind, panels(tables[kind])]));
  return { steps, calendars, daily, base: 1000, from, tolerances };
}

export function seriesOf(given, until = "2027-12-31") {
  const input = timelineOf(given);
  const months = [...calculateSeries(input, until).values()];
  const points = (measure = "capital USD", part = WHOLE) => pointsOf(months, part, measure);
  return {
    input,
    points,
    levels: (measure, part) => points(measure, part).map(({ value }) => value),
    flags: months
      .flatMap(({ flags }) => flags)
      .map(({ date, kind, subjects }) => `${date} ${kind} ${subjects}`),
    changes: months.flatMap(({ changes }) => changes),
  };
}

/**
 * Two days of an index under a rulebook. On the first, A and B are each worth 1,000 dollars, and they close at 10.
 * `changes` are made at the open of the second, whose closes, rates, dividends and tax rates are given.
 */
export function twoDays(indexId, { lines = {}, changes = [], ...second }) {
  const [first, next] = ["2026-03-23", "2026-03-24"];
  const held = ["A", "B"].map((id) => heldLine(id, lines[id]));
  const { levels } = seriesOf({
    steps: [reviewStep(first, held, partRules(rulebooks.load(indexId))), eventStep(next, ...changes)],
    ...Object.fromEntries(Object.entries(second).map(([kind, row]) => [kind, { [next]: row }])),
    prices: { [first]: { A: 10, B: 10 }, [next]: { A: 10, B: 10, ...second.prices } },
  });
  return (measure, part) => levels(measure, part)[1];
}
