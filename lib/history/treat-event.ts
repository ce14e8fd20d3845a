import type { Treatment } from "../events/treatment";
import { later } from "../market/business-days";
import type { CalendarDate } from "../market/calendar-date";
import type { KnownEvent } from "../market/facts";
import type { Market } from "../market/market-at";
import type { MarketEvent } from "../market/market-event";
import { recordFrom, type IndexRecord } from "./index-record";
import { Passage, type HandlingOf } from "./passage";

export interface Treated {
  treatments: Treatment[];
  /** The last day on which the event had anything to look at, whether or not it then did anything. */
  lastDay: CalendarDate;
}

/** The first day on which an event could change anything, unless a ruling brings it forward. */
export function earliestDay({ announcedOn, date }: MarketEvent): CalendarDate {
  return announcedOn < date ? announcedOn : date;
}

/** A line that is relisted may have left at any time since it was suspended. */
export function reachesBackTo(event: MarketEvent, others: readonly MarketEvent[]): CalendarDate {
  const stops = others.filter(
    ({ type, id, date }) =>
      event.type === "relisting" && type === "suspension" && id === event.id && date <= event.date,
  );
  const [stopped] = stops
    .map(({ date }) => date)
    .sort()
    .slice(-1);
  return [earliestDay(event), ...(stopped ? [stopped] : [])].sort()[0] as CalendarDate;
}

/**
 * What an event does to each index that it touches, given everything else that has been settled. It starts from the
 * review that was in force before the event, however long the index has run.
 */
export function treatEvent(
  event: KnownEvent,
  records: readonly IndexRecord[],
  market: Market,
  handlingOf: HandlingOf,
): Treated {
  const ruled = records.flatMap(({ rulebook }) => {
    const { ruling } = handlingOf(event, rulebook);
    return ruling?.kind === "terms" ? ruling.effective : [];
  });
  const others = market.eventsOf(event.facts.id).map(({ facts }) => facts);
  const [from = ""] = [reachesBackTo(event.facts, others), ...ruled].sort();
  const passage = new Passage(
    records.map((record) => {
      const { steps, ...rest } = recordFrom(record, from);
      return { ...rest, steps: steps.filter(({ eventId }) => eventId !== event.id) };
    }),
    market,
  );
  const cases = passage.addEvent(event, handlingOf);
  passage.runThrough();
  const treatments = records
    .flatMap(({ rulebook }) => cases.find((c) => c.rulebook === rulebook)?.treatment ?? [])
    .filter(({ changes, reasons, latitude }) => changes.length + reasons.length > 0 || latitude);
  return { treatments, lastDay: cases.map(({ effective }) => effective).reduce(later, event.facts.date) };
}
