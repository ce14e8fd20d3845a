import type { Month } from "../market/calendar-date";
import type { KnownEvent } from "../market/facts";
import { effectiveDate } from "../rulebook/review-calendar";
import { eventTitle } from "../wording/explain-event";

/** A quarter's own changes are treated as an event is. The calendar makes it known from the first. */
export function quarterlyUpdateOf(month: Month): KnownEvent {
  const id = -Number(month.replace("-", ""));
  const date = effectiveDate(month);
  const facts = { type: "quarterly_update", id: month, announcedOn: date, date } as const;
  return { id, title: eventTitle(facts, ""), facts, knownAt: "" };
}
