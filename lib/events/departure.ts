import { businessDays, later, onBusinessDay } from "../market/business-days";
import type { CalendarDate } from "../market/calendar-date";
import { exact } from "../market/exact";
import type { KnownEvent } from "../market/facts";
import type { Market } from "../market/market-at";
import type { MarketEvent } from "../market/market-event";
import { findScreen } from "../rulebook/find-screen";
import { maintenanceOf } from "../rulebook/maintenance-of";
import type { Rulebook } from "../rulebook/rulebook";

/** An announcement after the close counts as made on the next business day. */
export function announcementDay({ announcedOn, afterClose }: MarketEvent): CalendarDate {
  return afterClose ? businessDays(announcedOn, 1) : onBusinessDay(announcedOn);
}

/** Where a member leaves on the day after the announcement. A bid waits for the bidder's new shares to be listed too. */
export function dayAfterAnnouncement(event: MarketEvent): CalendarDate {
  const next = businessDays(announcementDay(event), 1);
  return event.type === "delisting" ? next : later(next, event.date);
}

export interface Departure {
  event: KnownEvent;
  clause: string;
}

/**
 * The event that puts a line beyond an index's reach on a day, if one does. An underlying index that is run here has
 * had its own say on every event up to `underlyingAsOf`.
 */
export function departureOf(
  market: Market,
  id: string,
  on: CalendarDate,
  rulebook: Rulebook,
  underlyingAsOf: CalendarDate = "",
): Departure | undefined {
  const events = market.eventsOf(id);
  const security = events.length > 0 ? market.history(id).on(on) : undefined;
  if (!security) return undefined;
  const { removal, clauses, suspension } = maintenanceOf(rulebook);
  const { ended, bid, sanction, setBy, left } = security;

  const due = ({ facts }: KnownEvent): boolean =>
    facts.type === "delisting" && facts.id === id && facts.date > on && dayAfterAnnouncement(facts) <= on;
  const accepted =
    bid && exact(bid.facts.acceptance ?? 0).gte(exact(removal.acceptance ?? 0)) ? bid : undefined;
  const drawnFrom = findScreen(rulebook, "underlying-index")?.index;
  const dropped = drawnFrom && left?.[drawnFrom];
  const causes: [KnownEvent | undefined, string | undefined][] = [
    [ended ?? accepted, removal.clauses.delisting],
    [removal.timing === "announcement" ? events.find(due) : undefined, removal.clauses.delisting],
    [sanction, clauses.sanctions ?? removal.clauses.delisting],
    [dropped && dropped.facts.date > underlyingAsOf ? dropped : undefined, removal.clauses.underlying],
    [security.line.stockConnect ? undefined : setBy.stockConnect?.event, clauses.stockConnect],
    [security.suspension, suspension.clause],
  ];
  const [event, clause] = causes.find((cause) => cause.every(Boolean)) ?? [];
  return event && clause ? { event, clause } : undefined;
}
