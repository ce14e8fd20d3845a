import type { CalendarDate } from "../market/calendar-date";
import { compareIds } from "../market/compare-ids";
import {
  closeOf,
  compareEvents,
  listingOf,
  underlyingIn,
  type KnownEvent,
  type Listing,
  type Moment,
} from "../market/facts";
import { groupBy } from "../market/group-by";
import type { Line } from "../market/line";
import { actionOf, type MarketEvent } from "../market/market-event";
import { eventTitle } from "../wording/explain-event";
import { day } from "../wording/format";

/** A row is known on its own date. */
export function listingsFrom(
  file: string,
  columns: readonly string[],
  rows: readonly (Line & { date?: CalendarDate })[],
): Listing[] {
  const underlying = underlyingIn(rows);
  return [...groupBy(rows, ({ date = "" }) => date)]
    .sort(([a], [b]) => compareIds(a, b))
    .map(([date, own]) =>
      listingOf(
        own.map(({ date: _, ...line }) => line),
        { date, knownAt: date, name: date ? `${file}, as of ${day(date)}` : file, columns, underlying },
      ),
    );
}

/** An event is known once it is announced, and an action by its ex-date at the latest. */
export function knownFrom(event: MarketEvent): Moment {
  const announced = event.afterClose ? closeOf(closeOf(event.announcedOn)) : event.announcedOn;
  return actionOf(event) && event.date < announced ? event.date : announced;
}

/** Their numbers follow their dates. */
export function eventsFrom(rows: readonly MarketEvent[], listings: readonly Listing[]): KnownEvent[] {
  const names = new Map<string, string>();
  for (const { lines } of listings) for (const { id, name } of lines.values()) names.set(id, name);
  for (const { id, otherId = id, name } of rows) if (name && !names.has(otherId)) names.set(otherId, name);
  return rows
    .toSorted((a, b) => compareIds(a.date, b.date) || compareEvents(a, b))
    .map((facts, place) => {
      const { id, otherId } = facts;
      const title = eventTitle(facts, names.get(id) ?? id, otherId && (names.get(otherId) ?? otherId));
      return { id: place + 1, title, facts, knownAt: knownFrom(facts) };
    });
}
