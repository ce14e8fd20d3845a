import { stepsOf } from "../history/index-record";
import { stillHolds } from "../history/same-effect";
import { timelineOf } from "../history/timeline";
import { treatEvent } from "../history/treat-event";
import { dayNumber } from "../market/calendar-date";
import { compositionOn, idOf } from "../market/composition";
import { closeOf, listingOf } from "../market/facts";
import { Market } from "../market/market-at";
import { checkEvent } from "../market/market-event";
import { panelsOf, setFigure } from "../market/panel";
import { determinationDay } from "../rulebook/review-calendar";
import { explainReason } from "../wording/explain-treatment";

/**
 * Indices as their reviews left them, in which events are treated and released by the code that the dashboard uses.
 * Each of `reviews` comes from `review()`, and knew of no event; one marked `announced` has not been released. `prices`
 * are rows of id, date and price.
 */
export function indices(reviews, { prices = [], calendars = [] } = {}) {
  const records = [...new Map(reviews.map(({ rulebook }) => [rulebook.id, rulebook])).values()].map(
    (rulebook) => ({
      rulebook,
      steps: [],
      reviews: reviews
        .filter(({ result }) => result.index === rulebook.id)
        .map(({ result, announced }) => ({
          id: result.review,
          clause: "",
          result,
          filed: [],
          released: !announced,
          determinedAt: closeOf(determinationDay(result.review, {})),
        })),
    }),
  );
  const closes = new Map();
  for (const { id, date, price } of prices) setFigure(closes, dayNumber(date), id, price);
  const facts = {
    listings: reviews.map(({ snapshot: { securities }, result: { dates } }) =>
      listingOf(securities.rows, { date: dates.cutOff, knownAt: "", name: "", columns: securities.columns }),
    ),
    listedRates: reviews.flatMap(({ snapshot }) => snapshot.fx?.rows ?? []),
    prices: panelsOf(closes),
    rates: [],
    calendars,
  };
  const released = [];

  function work(known, rulings) {
    const market = Market.of({
      ...facts,
      events: [...new Set([...released.map((other) => other.known), known])],
    });
    const handlingOf = (_, rulebook) => ({ ruling: rulings[rulebook.id], settledAt: "9999" });
    const { treatments } = treatEvent(known, records, market, handlingOf);
    const byIndex = treatments.map((treatment) => [treatment.index, summarise(treatment)]);
    return { event: known.facts, known, rulings, treatments, ...Object.fromEntries(byIndex) };
  }

  /** By index. `rulings` are by index too. Figures may be numbers. */
  function treat(fields, rulings = {}) {
    const written = Object.entries(fields).map(([name, value]) => [
      name,
      typeof value === "number" ? String(value) : value,
    ]);
    const event = { announcedOn: "2026-04-14", date: "2026-04-20", ...Object.fromEntries(written) };
    if (checkEvent(event)) throw new Error(JSON.stringify(checkEvent(event)));
    return work(
      { id: released.length + 1, title: event.type, facts: event, knownAt: event.announcedOn },
      rulings,
    );
  }

  function putOnRecord(treated) {
    for (const record of records) {
      const own = treated[record.rulebook.id];
      const steps = own ? stepsOf(treated.known, own, { settledAt: "9999" }) : [];
      record.steps = [...record.steps.filter(({ eventId }) => eventId !== treated.known.id), ...steps];
    }
  }

  /** How the so-manieth released event would be treated now. */
  const again = (number) => work(released[number - 1].known, released[number - 1].rulings);

  return {
    treat,
    again,
    /** Whatever that puts out of date is amended, as a committee would. */
    release(fields, rulings) {
      const treated = treat(fields, rulings);
      released.push(treated);
      putOnRecord(treated);
      for (const { known } of released) {
        const now = again(known.id);
        if (!records.every((record) => stillHolds(record, known, now[record.rulebook.id]))) putOnRecord(now);
      }
      return treated;
    },
    held: (index, date) =>
      compositionOn(timelineOf(records.find(({ rulebook }) => rulebook.id === index)), date),
  };
}

/** `moves` read like "2026-04-20 delete C05 7.1.1". */
function summarise(treatment) {
  return {
    ...treatment,
    moves: treatment.changes.map(
      ({ effective, move, clause }) => `${effective} ${move.kind} ${idOf(move)} ${clause}`,
    ),
    why: treatment.reasons.map(explainReason).join("\n"),
    move: (kind, id) => treatment.changes.find(({ move }) => move.kind === kind && idOf(move) === id)?.move,
  };
}

/** The fields of a new issue worth `cap` US dollars, a quarter of which is offered. Its first day is Monday 20 April. */
export function newIssue(country, cap, fields = {}) {
  return {
    type: "new_issue",
    id: "NEW",
    name: "Newcomer",
    country,
    currency: "USD",
    price: cap / 1e6,
    shares: 1e6,
    offeredShares: 250_000,
    ...fields,
  };
}

export const spinOff = (id, price, fields = {}) => ({
  type: "spin_off",
  id,
  otherId: "KID",
  name: "Child",
  ratio: 1,
  price,
  ...fields,
});
