import { correctedLines } from "../../engine/corrections";
import { holdersFloat } from "../../engine/lines/holders-float";
import { reviewContext } from "../../engine/review-context";
import { factsOf, type Opening } from "../../history/opening";
import { type CalendarDate } from "../../market/calendar-date";
import { listingOf, type Facts, type Listing, type Moment } from "../../market/facts";
import type { Rate } from "../../market/quote";
import { engineData, type Snapshot } from "../../snapshot/snapshot";
import { day } from "../../wording/format";
import { dailyState, readPanels, type DailyState, type Shelf } from "../daily-data/daily-store";
import { storeListings } from "../daily-data/store-listings";
import { knownEvents } from "../events/recorded-events";
import { rememberedBy } from "../remember";
import { loadRevision } from "../reviews/load-review";
import type { Revision } from "../reviews/revision";
import { loadSnapshot } from "../reviews/load-snapshot";
import { departuresIn } from "../reviews/manifest";
import type { Workspace } from "../workspace";
import type { PublicReview } from "./load-record";

/**
 * A workspace's facts: the securities files of some public reviews, each as of its cut-off, the events on record and
 * the store of market data. What the store has from before the earliest of those files, and before `from`, is not read.
 */
export async function loadFacts(
  workspace: Workspace,
  reviews: readonly PublicReview[],
  from: CalendarDate,
): Promise<Facts> {
  return factsFrom(workspace, reviews, from, {
    state: (await dailyState(workspace)).state,
    events: await knownEvents(workspace),
    calendars: await workspace.db.calendar.findMany({ orderBy: { country: "asc" } }),
  });
}

/** The same with no database, as an evidence pack replays it. */
export async function factsFrom(
  workspace: Shelf,
  reviews: readonly PublicReview[],
  from: CalendarDate,
  { state, events, calendars }: Pick<Facts, "events" | "calendars"> & { state: DailyState },
): Promise<Facts> {
  const listings: Listing[] = [];
  const opened: Listing[] = [];
  const listedRates: Rate[] = [];
  for (const { hash, determinedAt, opening } of reviews) {
    if (opening) {
      const given = factsOf(await workspace.blobs.json<Opening>(hash), determinedAt, events);
      opened.push(...given.listings);
      listedRates.push(...given.listedRates);
      continue;
    }
    const revision = await loadRevision(workspace, hash);
    const { securities, fx, holders, handover } = revision.manifest.inputs;
    const snapshot = await loadSnapshot(workspace, { securities, fx, holders, handover });
    listings.push({ ...listingIn({ revision, snapshot }), knownAt: determinedAt });
    listedRates.push(...ratesIn(snapshot, revision.result.dates.cutOff));
  }

  const [first = from] = [...[...opened, ...listings].map(({ date }) => date || from), from].sort();
  const months = Object.entries(state.prices).filter(([month]) => month >= first.slice(0, 7));
  return {
    // On its cut-off, a review's own file has the last word. An opening has only an index's own figures, so it has the first.
    listings: [...opened, ...(await storeListings(workspace, state, first)), ...listings],
    listedRates,
    events,
    prices: await readPanels(workspace, Object.fromEntries(months)),
    rates: await readPanels(workspace, state.fx),
    calendars,
  };
}

/** A rate with no date is that of the cut-off. */
export function ratesIn({ fx }: Pick<Snapshot, "fx">, cutOff: CalendarDate): Rate[] {
  return fx?.rows.map((rate) => (rate.date ? rate : { ...rate, date: cutOff })) ?? [];
}

export function fileAsListing(
  { file, columns, rows }: Pick<Snapshot["securities"], "file" | "columns" | "rows">,
  date: CalendarDate,
  knownAt: Moment = "",
): Listing {
  return listingOf(rows, { date, knownAt, columns, name: `${file}, as of ${day(date)}` });
}

/** With its corrections, and with the floats that its file of holders gives. */
const listingIn = rememberedBy(
  ({ revision }: { revision: Revision; snapshot: Snapshot }) => revision.manifest,
  ({ revision: { manifest, rulebook, result }, snapshot }) => {
    const { securities, holders } = snapshot;
    const restate = holdersFloat(
      reviewContext({ rulebook, review: manifest.month, ...engineData(snapshot) }),
    );
    const corrected = correctedLines(securities.rows, departuresIn(manifest.decisions).rulings);
    const rows = corrected.map((line) => (holders && restate(line, false)?.line) ?? line);
    return fileAsListing({ ...securities, rows }, result.dates.cutOff);
  },
);
