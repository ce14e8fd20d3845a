import { backTest, type Past } from "../../analysis/back-test";
import type { Derivable } from "../../compute/derivations";
import type { TaskTools } from "../../compute/task";
import { correctedLines, type Correction } from "../../engine/corrections";
import { rulingsOf } from "../../engine/rulings";
import type { EventRuling } from "../../events/treatment";
import { seriesOf } from "../../governance/committees/committee";
import { dailyState, readPanels, type DailyState } from "../../governance/daily-data/daily-store";
import type { SeriesTreatment } from "../../governance/events/stored-event";
import { derive } from "../../governance/derive";
import { Refusal } from "../../governance/refusal";
import { knockOn, type Shift } from "../../governance/reviews/knock-on";
import { loadSnapshot } from "../../governance/reviews/load-snapshot";
import { departuresIn, type Manifest } from "../../governance/reviews/manifest";
import { isLargeReview } from "../../governance/reviews/run-engine";
import { todayOfIndex } from "../../governance/rulebooks/today";
import { knownEvents } from "../../governance/events/recorded-events";
import { fileAsListing, ratesIn } from "../../governance/timeline/load-facts";
import type { Workspace } from "../../governance/workspace";
import { knownFrom } from "../../history/facts-from-files";
import { packJson } from "../../ledger/blobs";
import { Incalculable } from "../../levels/position";
import type { CalendarDate, Month } from "../../market/calendar-date";
import type { KnownEvent } from "../../market/facts";
import type { TradingCalendar } from "../../market/trading-calendar";
import type { Rulebook } from "../../rulebook/rulebook";
import { RulebookError } from "../../rulebook/rulebook-error";
import { engineData } from "../../snapshot/snapshot";
import { totalsOf, type Totals } from "../revision/review-totals";
import type { PastReview } from "./outlook";
import { cannotRun } from "./suppositions";
import { storeListings } from "../../governance/daily-data/store-listings";

export interface TestedReview {
  month: Month;
  before: Totals;
  after: Totals;
  /** The companies whose place would have differed. */
  moves: Shift[];
}

export interface BackTest {
  reviews: TestedReview[];
  /** The capital level in US dollars under each set of rules, on the days that have closes. */
  levels: { date: CalendarDate; before: number; after: number }[];
}

/** The released reviews' stored data, as corrected, and the events between them, under two rulebooks. */
export async function backTestRules(
  workspace: Workspace,
  released: readonly PastReview[],
  from: Rulebook,
  to: Rulebook,
): Promise<BackTest> {
  const reviews = await Promise.all(
    released.map(async ({ revisionHash, dates: { cutOff } }) => {
      const { month, inputs, decisions } = await workspace.blobs.json<Manifest>(revisionHash);
      return { month, inputs, corrections: rulingsOf(departuresIn(decisions), "correct-data"), cutOff };
    }),
  );
  const events = packJson(await knownEvents(workspace));
  const given = {
    reviews,
    from,
    to,
    events: events.hash,
    rulings: [...(await releasedRulings(workspace, seriesOf(from)))],
    daily: (await dailyState(workspace)).state,
    calendars: await workspace.db.calendar.findMany({
      select: { country: true, from: true, to: true, exceptions: true },
      orderBy: { country: "asc" },
    }),
    today: await todayOfIndex(workspace, from.id),
  };
  return derive(workspace, runBackTest, given, [events]);
}

/** Anyone may see a back-test, so a decision that is still under embargo has no part in it. */
async function releasedRulings({ db, blobs }: Workspace, series: string): Promise<Map<number, EventRuling>> {
  const rulings = new Map<number, EventRuling>();
  const where = { series, decision: { not: null }, releasedHash: { not: null } };
  for (const { eventId, releasedHash } of await db.treatment.findMany({
    where,
    orderBy: { eventId: "asc" },
  })) {
    const { decision } = await blobs.json<SeriesTreatment>(releasedHash as string);
    if (decision) rulings.set(eventId, decision.ruling);
  }
  return rulings;
}

interface Given {
  reviews: (Pick<Manifest, "month" | "inputs"> & { cutOff: CalendarDate; corrections: Correction[] })[];
  from: Rulebook;
  to: Rulebook;
  events: string;
  rulings: [number, EventRuling][];
  daily: DailyState;
  calendars: TradingCalendar[];
  today: CalendarDate;
}

export const runBackTest: Derivable<Given, BackTest> = {
  name: "run-back-test",
  lane: "analysis",
  isLong: ({ reviews, daily }) =>
    reviews.some(isLargeReview) ||
    reviews.reduce((lines, { inputs }) => lines + (inputs.securities?.rows ?? 0), 0) > 1500 ||
    Object.values(daily.prices).reduce((count, { figures }) => count + figures, 0) > 100_000,
  async run(given, tools) {
    const past = await readPast(given, tools);
    const [before, after] = [given.from, given.to].map((rulebook, done) => {
      tools.report("Running under both sets of rules", { done, of: 2, unit: "runs" });
      return orRefused(() => backTest(rulebook, past));
    }) as [ReturnType<typeof backTest>, ReturnType<typeof backTest>];
    const supposed = new Map(after.levels.map(({ date, level }) => [date, level]));
    return {
      reviews: [...before.results].flatMap(([month, was]) => {
        const would = after.results.get(month);
        return would
          ? { month, before: totalsOf(was), after: totalsOf(would), moves: knockOn(was, would, 0).moves }
          : [];
      }),
      levels: before.levels.flatMap(({ date, level }) => {
        const other = supposed.get(date);
        return other === undefined ? [] : { date, before: level, after: other };
      }),
    };
  },
};

async function readPast(
  { reviews, events, rulings, daily, calendars, today }: Given,
  tools: TaskTools,
): Promise<Past> {
  const snapshots = [];
  for (const [done, { inputs, ...review }] of reviews.entries()) {
    tools.report("Reading the stored data", { done, of: reviews.length, unit: "reviews" });
    snapshots.push({ ...review, snapshot: await loadSnapshot(tools, inputs) });
  }
  const recorded = await tools.blobs.json<KnownEvent[]>(events);
  const stored = await storeListings(tools, daily, reviews[0]?.cutOff ?? today);
  const facts = {
    listings: stored
      .map((listing) => ({ ...listing, knownAt: listing.date }))
      .concat(
        snapshots.map(({ snapshot: { securities }, cutOff, corrections }) =>
          fileAsListing(
            { ...securities, rows: [...correctedLines(securities.rows, corrections)] },
            cutOff,
            cutOff,
          ),
        ),
      ),
    listedRates: snapshots.flatMap(({ snapshot, cutOff }) => ratesIn(snapshot, cutOff)),
    events: recorded.flatMap((event) =>
      event.facts.type === "quarterly_update" ? [] : { ...event, knownAt: knownFrom(event.facts) },
    ),
    prices: await readPanels(tools, daily.prices),
    rates: await readPanels(tools, daily.fx),
    calendars,
  };
  const data = snapshots.map(
    ({ month, snapshot, corrections }) => [month, { ...engineData(snapshot), rulings: corrections }] as const,
  );
  return { reviews: new Map(data), facts, rulings: new Map(rulings), today };
}

/** Only a refusal leaves a thread as what it is. */
function orRefused<Value>(run: () => Value): Value {
  try {
    return run();
  } catch (error) {
    if (error instanceof Incalculable)
      throw new Refusal("invalid", `The levels cannot be calculated: ${error.message}.`);
    throw error instanceof RulebookError ? new Refusal("invalid", cannotRun(error)) : error;
  }
}
