import type { ReviewInput } from "../engine/review-input";
import type { ReviewResult } from "../engine/review-result";
import type { EventRuling } from "../events/treatment";
import { levelsOf, type DayLevel } from "../history/levels-of";
import { runHistory } from "../history/run-history";
import { timelineOf } from "../history/timeline";
import { later } from "../market/business-days";
import type { CalendarDate, Month } from "../market/calendar-date";
import type { Facts } from "../market/facts";
import { effectiveDate } from "../rulebook/review-calendar";
import type { Rulebook } from "../rulebook/rulebook";

/** What an index has been through. */
export interface Past {
  /** The stored data of its reviews, oldest first. */
  reviews: ReadonlyMap<Month, Partial<ReviewInput>>;
  facts: Facts;
  /** By event. */
  rulings: ReadonlyMap<number, EventRuling>;
  today: CalendarDate;
}

/**
 * Runs an index again under one rulebook, from its first review's members and through every event since, so that a
 * change shows what it would have built up to. A month in which that rulebook has no review has no result.
 */
export function backTest(
  rulebook: Rulebook,
  { reviews, facts, rulings, today }: Past,
): { results: Map<Month, ReviewResult>; levels: DayLevel[] } {
  const months = [...reviews.keys()];
  const results = new Map<Month, ReviewResult>();
  const [from, last] = [months[0], months.at(-1)];
  if (from === undefined || last === undefined) return { results, levels: [] };
  const { indices } = runHistory({
    rulebooks: [rulebook],
    facts,
    from,
    to: later(today, effectiveDate(last, rulebook.calendar)),
    dataOf: (_, month) => reviews.get(month) ?? null,
    // A date or a price that was decided holds under any rules. A replacement was chosen for the index as it was.
    rulingOn: ({ id }) => (rulings.get(id)?.kind === "replacement" ? undefined : rulings.get(id)),
    onReview: (result) => results.set(result.review, result),
  });
  const steps = indices.flatMap(timelineOf);
  return { results, levels: facts.prices.length > 0 ? levelsOf(steps, facts, today).days : [] };
}
