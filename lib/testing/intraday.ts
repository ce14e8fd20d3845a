import { calculate } from "../intraday/calculate";
import { sessionOn } from "../intraday/session";
import { readIndex } from "../intraday/status";
import { applyTicks } from "../intraday/ticks";
import { dateIn } from "../market/time-zone";
import { rulebooks } from "./market";

/** Worth 1,000 dollars, at a level of 1,000: A is 50% of it, B 25%, C 24.995% and D 0.005%. B is priced in won. */
export const OPENING = {
  previous: { date: "2026-03-09", level: 1000 },
  divisor: 1,
  rates: { USD: "1", KRW: "1000" },
  lines: [
    ["A", "USD", "100", "5"],
    ["B", "KRW", "50000", "5"],
    ["C", "USD", "10", "24.995"],
    ["D", "USD", "10", "0.005"],
  ].map(([id, currency, price, units]) => ({
    id,
    name: id,
    market: "KR",
    currency,
    price,
    units,
    suspended: false,
  })),
};

/** An index's day under its shipped rules, with no database. Times are ISO 8601, and `KRW` stands for the rate. */
export function liveDay(indexId, { opening = OPENING, markets = [], accepted = {}, ...rest } = {}) {
  const rules = rulebooks.load(indexId).intraday;
  const state = {
    rules,
    opening,
    accepted,
    quotes: {},
    figures: null,
    heldAt: null,
    declaredIndicative: false,
    ...rest,
  };
  const on = (now) => ({ ...state, session: sessionOn(rules, dateIn(rules.zone, now), markets) });
  return {
    read: (time) => readIndex(on(Date.parse(time)), Date.parse(time)),
    tick(time, values, stamped = time) {
      const now = Date.parse(time);
      const ticks = Object.entries(values).map(([id, value]) => ({
        kind: id.length === 3 ? "rate" : "price",
        id,
        value: String(value),
        at: Date.parse(stamped),
      }));
      const { quotes, fates } = applyTicks(state.quotes, ticks, opening, on(now).session, now);
      const { figures, reading, startsHold } = calculate({ ...on(now), quotes }, now);
      Object.assign(state, { quotes, figures }, startsHold && { heldAt: figures.published });
      return { ...figures, ...reading, fates };
    },
  };
}

/** Whether the index is in its hours, at each of these times. */
export function openAt(indexId, times, options) {
  return times.map((time) => liveDay(indexId, options).read(time).status !== "closed");
}

/** The statuses of a day that starts thin, fills up, falls silent and then takes a wrong price. */
export function statusesOfADay(indexId) {
  const day = liveDay(indexId);
  return [
    day.tick("2026-03-10T02:00Z", { A: 100 }),
    day.tick("2026-03-10T02:01Z", { B: 50_000 }),
    day.read("2026-03-10T02:07Z"),
    day.tick("2026-03-10T02:08Z", { A: 10 }),
  ].map(({ status }) => status);
}
