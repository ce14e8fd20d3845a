import { expect } from "vitest";
import { eventsFrom, listingsFrom } from "../history/facts-from-files";
import { levelsOf } from "../history/levels-of";
import { runHistory } from "../history/run-history";
import { timelineOf } from "../history/timeline";
import { readTable } from "../intake/read-table";
import { dayNumber } from "../market/calendar-date";
import { columnName } from "../market/column-name";
import { compositionOn } from "../market/composition";
import { panelsOf } from "../market/panel";
import { isReviewMonth, reviewDates } from "../rulebook/review-calendar";
import { csv, rulebooks } from "./market";
import { LAST_DAY } from "./random-market";

export const OPENS = "2026-03-23";

/** Events as the rows of a file. */
export const eventRows = (events) =>
  events.map((event) =>
    Object.fromEntries(
      Object.entries(event).map(([field, value]) => [columnName(field), String(value ?? "")]),
    ),
  );

/** Each review of a random market's indices, parents first. */
export function reviewsIn({ indices }) {
  return ["2026-03", "2026-06", "2026-09"].flatMap((month) =>
    indices
      .map((id) => rulebooks.load(id))
      .filter((rulebook) => isReviewMonth(rulebook, month))
      .map((rulebook) => ({ rulebook, month, dates: reviewDates(rulebook, month) })),
  );
}

/** A random market through `runHistory`, with a securities file for each cut-off and every close. */
export function historyOf(market, indices = market.indices.map((id) => rulebooks.load(id))) {
  const cutOffs = [...new Set(reviewsIn(market).map(({ dates }) => dates.cutOff))];
  const rows = cutOffs.flatMap((date) => market.rowsOn(date).map((row) => ({ ...row, date })));
  const [listed, announced] = [
    readTable("listings", csv("securities.csv", rows)),
    readTable("announcements", csv("events.csv", eventRows(market.events))),
  ];
  expect([...listed.problems, ...announced.problems]).toEqual([]);
  const listings = listingsFrom("securities.csv", listed.table.columns, listed.table.rows);
  const prices = panelsOf(new Map([...market.days].map(([date, { closes }]) => [dayNumber(date), closes])));
  const facts = {
    listings,
    events: eventsFrom(announced.table.rows, listings),
    prices,
    rates: [],
    listedRates: [],
    calendars: [],
  };
  const history = runHistory({
    rulebooks: indices,
    facts,
    from: "2026-03",
    to: LAST_DAY,
  });
  return history.indices.map((record) => {
    const steps = timelineOf(record);
    const levels = new Map(levelsOf(steps, facts, LAST_DAY).days.map(({ date, level }) => [date, level]));
    const reasons = history.cases.flatMap((c) => (c.rulebook === record.rulebook ? c.reasons : []));
    return { rulebook: record.rulebook, steps, levels, reasons, facts };
  });
}

/** What must be true of any index on every day. It goes by the market's own truth, and by no code of the engine's. */
export function checkInvariants(market, { rulebook, steps, levels, reasons }) {
  const { selection, id: index } = rulebook;
  let last;
  for (const [date, { opens, closes }] of market.days) {
    if (date < OPENS) continue;
    const held = [...compositionOn(steps, date).values()];
    const where = `${index} on ${date}`;
    expect(
      held.filter(({ id }) => !opens.has(id)).map(({ id }) => `${id} is held by ${where}, but has gone`),
    ).toEqual([]);

    const count = new Set(held.map(({ company }) => company)).size;
    if (selection.method === "rank-buffer" && count !== selection.count) {
      const excuses =
        count < selection.count ? ["vacancy", "no-reserve"] : ["stays", "notice", "held-briefly"];
      const named = reasons.some(({ kind, clause }) => excuses.includes(kind) && rulebook.clauses[clause]);
      expect(named, `${where} has ${count} companies`).toBe(true);
      if (rulebook.maintenance.replacement) expect(count, where).toBe(selection.count);
    }

    const worth = (prices) =>
      held.reduce(
        (total, { id, shares, investability, cappingFactor }) =>
          total + (prices.get(id) ?? opens.get(id)) * shares * investability * cappingFactor,
        0,
      );
    const level = last === undefined ? 1000 : (last * worth(closes)) / worth(opens);
    expect(levels.get(date) / level, `the level of ${where}`).toBeCloseTo(1, 9);
    last = levels.get(date);
  }
}
