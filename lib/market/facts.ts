import type { CalendarDate } from "./calendar-date";
import { compareIds } from "./compare-ids";
import { columnName } from "./column-name";
import { groupBy } from "./group-by";
import type { Line, UnderlyingIndex } from "./line";
import { actionOf, isOwnEvent, type MarketEvent, type MarketEventType } from "./market-event";
import type { Panel } from "./panel";
import type { Rate } from "./quote";
import type { TradingCalendar } from "./trading-calendar";

/** When something became known, as text that sorts in time: a day in a history, and an instant in a workspace. */
export type Moment = string;

/** Later than anything that became known on that day. */
export const closeOf = (day: CalendarDate): Moment => `${day}~`;

/** The rows of a securities file that share a date. */
export interface Listing {
  /** Empty if they have none, and so describe their lines from the first. */
  date: CalendarDate;
  knownAt: Moment;
  /** What to call it in a finding. */
  name: string;
  columns: readonly string[];
  /** The indices that its file names anywhere. Of any other it says nothing. */
  underlying: readonly UnderlyingIndex[];
  lines: ReadonlyMap<string, Line>;
  /** For a daily file: the fields of each row that the last one did not have so. To repeat a figure is to say nothing. */
  news?: ReadonlyMap<string, readonly (keyof Line)[]>;
}

export interface KnownEvent {
  id: number;
  title: string;
  facts: MarketEvent;
  knownAt: Moment;
}

/** Everything that has been said of the market, whether or not an index holds the line. */
export interface Facts {
  listings: readonly Listing[];
  events: readonly KnownEvent[];
  /** Daily closes and rates, in date order. */
  prices: readonly Panel[];
  rates: readonly Panel[];
  /** The rates that came with securities files. */
  listedRates: readonly Rate[];
  calendars: readonly TradingCalendar[];
}

export function listingOf(
  rows: readonly Line[],
  about: Pick<Listing, "date" | "knownAt" | "name" | "columns"> & Partial<Pick<Listing, "underlying">>,
): Listing {
  return { underlying: underlyingIn(rows), ...about, lines: new Map(rows.map((line) => [line.id, line])) };
}

export function underlyingIn(rows: readonly Line[]): UnderlyingIndex[] {
  return [...new Set(rows.flatMap(({ underlying = [] }) => underlying))];
}

export function hasColumnFor({ columns }: Pick<Listing, "columns">, field: keyof Line): boolean {
  return columns.includes(columnName(field));
}

/** On one day: first what adjusts a price, then who comes and goes, then new figures. */
const ORDER: readonly MarketEventType[] = [
  "spin_off",
  "capital_repayment",
  "rights",
  "split",
  "consolidation",
  "scrip",
  "suspension",
  "delisting",
  "takeover",
  "merger",
  "conversion",
  "hfcaa",
  "sanction",
  "sanction_lifted",
  "surveillance",
  "stock_connect_removal",
  "underlying_deletion",
  "relisting",
  "new_issue",
  "shares",
  "free_float",
  "icb_change",
  "quarterly_update",
  "reweighting",
];

/** The order of events that take effect on one day. It never depends on which was recorded first. */
export function compareEvents(a: MarketEvent, b: MarketEvent): number {
  return (
    ORDER.indexOf(a.type) - ORDER.indexOf(b.type) ||
    compareIds(a.date, b.date) ||
    compareIds(a.id, b.id) ||
    compareIds(a.otherId ?? "", b.otherId ?? "") ||
    compareIds(a.acceptance ?? "", b.acceptance ?? "")
  );
}

/** One thing that is said of a line. */
export type Entry = { date: CalendarDate; knownAt: Moment } & ({ listing: Listing } | { event: KnownEvent });

/** The facts, found by line and by company. Nothing is worked out for a line until it is asked for. */
export class FactIndex {
  readonly eventsOf: ReadonlyMap<string, readonly KnownEvent[]>;
  private readonly entries = new Map<string, Entry[]>();
  private companies: Map<string, Set<string>> | undefined;

  constructor(readonly facts: Facts) {
    const named = facts.events
      .toSorted((a, b) => compareIds(a.facts.date, b.facts.date) || compareEvents(a.facts, b.facts))
      .flatMap((event) => idsIn(event.facts).map((id) => ({ id, event })));
    this.eventsOf = new Map(
      [...groupBy(named, ({ id }) => id)].map(([id, own]) => [id, own.map(({ event }) => event)]),
    );
  }

  /** In date order. A day's row is of its close, so it comes after that morning's actions and before other events. */
  entriesOf(id: string): readonly Entry[] {
    const known = this.entries.get(id);
    if (known) return known;
    const place = (entry: Entry): number =>
      "listing" in entry ? 1 : actionOf(entry.event.facts) === null ? 2 : 0;
    const entries: Entry[] = [
      ...this.facts.listings.flatMap((listing) =>
        listing.lines.has(id) ? { date: listing.date, knownAt: listing.knownAt, listing } : [],
      ),
      ...(this.eventsOf.get(id) ?? []).map((event) => ({
        date: event.facts.date,
        knownAt: event.knownAt,
        event,
      })),
    ].sort((a, b) => compareIds(a.date, b.date) || place(a) - place(b));
    this.entries.set(id, entries);
    return entries;
  }

  /** Every line that has ever been said to be of a company. */
  everOf(company: string): ReadonlySet<string> {
    return this.byCompany().get(company) ?? new Set([company]);
  }

  ids(): Set<string> {
    return new Set([...this.byCompany().values()].flatMap((ids) => [...ids]));
  }

  private byCompany(): Map<string, Set<string>> {
    if (this.companies) return this.companies;
    const companies = new Map<string, Set<string>>();
    const add = (company: string, id: string): void => {
      const ids = companies.get(company);
      if (ids) ids.add(id);
      else companies.set(company, new Set([id]));
    };
    for (const { lines } of this.facts.listings)
      for (const { id, company } of lines.values()) add(company, id);
    for (const { facts } of this.facts.events) {
      const id = facts.otherId ?? facts.id;
      if (!isOwnEvent(facts.type)) add(facts.company ?? id, id);
      // The line that takes another's place is of the same company.
      if (facts.type === "conversion" || facts.type === "hfcaa")
        for (const [company, ids] of companies) if (ids.has(facts.id)) add(company, id);
    }
    return (this.companies = companies);
  }
}

export function idsIn({ type, id, otherId }: MarketEvent): string[] {
  return isOwnEvent(type) ? [] : otherId === undefined ? [id] : [id, otherId];
}
