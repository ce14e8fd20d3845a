import type { Month } from "../market/calendar-date";
import type { KnownEvent } from "../market/facts";
import { effectiveDate, USUAL_CLOSING } from "../rulebook/review-calendar";
import { eventTitle } from "../wording/explain-event";

/** A quarter's own changes are treated as an event is. It is known from the first, and each index takes it on its own day. */
export function quarterlyUpdateOf(month: Month): KnownEvent {
  const id = -Number(month.replace("-", ""));
  const date = effectiveDate(month, USUAL_CLOSING);
  const facts = { type: "quarterly_update", id: month, announcedOn: date, date } as const;
  return { id, title: eventTitle(facts, ""), facts, knownAt: "" };
}
