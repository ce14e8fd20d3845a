import { treatEvent } from "../events/treat-event";
import { stepsOf } from "../governance/timeline/load-timeline";
import { compositionOn, idOf } from "../market/composition";
import { ratesOn } from "../market/exchange-rates";
import { checkEvent } from "../market/market-event";
import { lastQuotes } from "../market/quote";
import { explainReason } from "../wording/explain-treatment";

/**
 * Indices as their reviews left them, in which events can be treated and released. Each of `reviews` comes from
 * `review()`; one marked `announced` has not been released. `prices` are rows of id, date and price.
 */
export function indices(reviews, { prices = [], calendars = [] } = {}) {
  const published = reviews.map(({ result, snapshot, announced }) => ({
    result,
    released: !announced,
    lines: new Map(snapshot.securities.rows.map((line) => [line.id, line])),
    rateOf: ratesOn(snapshot.fx?.rows ?? [], result.dates.cutOff),
    took: () => false,
  }));
  const records = [...new Map(reviews.map(({ rulebook }) => [rulebook.id, rulebook])).values()].map(
    (rulebook) => {
      const own = published.filter(({ result }) => result.index === rulebook.id);
      const steps = own
        .filter(({ released }) => released)
        .map(({ result }) => ({
          effective: result.dates.effective,
          cause: { kind: "review" },
          lines: result.lines,
          moves: [],
        }));
      return { rulebook, reviews: own, steps, stepsBefore: () => steps };
    },
  );
  const events = [];
  const market = {
    calendars,
    events,
    findLine(id) {
      const review = published.findLast(({ lines }) => lines.has(id));
      return review && { line: review.lines.get(id), review };
    },
    async closesOn(date) {
      const last = lastQuotes(prices, ({ id }) => id, date);
      return {
        price: (id) => last.get(id) && { value: String(last.get(id).price), date: last.get(id).date },
        rate: (currency) => (currency === "USD" ? { value: "1", date } : undefined),
      };
    },
  };

  /** By index. `rulings` are by index too. Figures may be numbers. */
  async function treat(fields, rulings = {}, released) {
    const written = Object.entries(fields).map(([name, value]) => [
      name,
      typeof value === "number" ? String(value) : value,
    ]);
    const event = { announcedOn: "2026-04-14", date: "2026-04-20", ...Object.fromEntries(written) };
    if (checkEvent(event)) throw new Error(JSON.stringify(checkEvent(event)));
    const treatments = await treatEvent(
      event,
      records.map((record) => ({
        ...record,
        ruling: rulings[record.rulebook.id],
        stepsBefore: (date) =>
          record.steps.filter(
            ({ position, effective }) =>
              !released || (position !== released && !(position > released && effective === date)),
          ),
      })),
      { ...market, events: events.filter((_, place) => place + 1 !== released) },
    );
    return {
      event,
      treatments,
      ...Object.fromEntries(treatments.map((treatment) => [treatment.index, summarise(treatment)])),
    };
  }

  return {
    treat,
    /** How the so-manieth released event would be treated now. */
    again: (number) => treat(events[number - 1], {}, number),
    async release(fields, rulings) {
      const treated = await treat(fields, rulings);
      events.push(treated.event);
      for (const { rulebook, steps } of records) {
        steps.push(
          ...stepsOf(
            { event: { id: events.length, facts: treated.event }, indices: treated.treatments },
            rulebook.id,
            events.length,
          ),
        );
        steps.sort((a, b) => a.effective.localeCompare(b.effective));
      }
      return treated;
    },
    held: (index, date) => compositionOn(records.find(({ rulebook }) => rulebook.id === index).steps, date),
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
