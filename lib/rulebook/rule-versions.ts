import { addMonths, monthNumber, type CalendarDate, type Month } from "../market/calendar-date";
import { effectiveDate, reviewDates, type ReviewDates } from "./review-calendar";
import type { Rulebook } from "./rulebook";

/** An index's rules through time: those that it began with, and each approved change in order. */
export interface RuleVersions {
  first: Rulebook;
  changes: readonly { effectiveOn: CalendarDate; rulebook: Rulebook }[];
}

export function rulesOn({ first, changes }: RuleVersions, date: CalendarDate): Rulebook {
  return changes.findLast(({ effectiveOn }) => effectiveOn <= date)?.rulebook ?? first;
}

/** The first day on which the index no longer exists, once that has been approved. */
export function retiredFrom({ changes }: RuleVersions): CalendarDate | undefined {
  return changes.find(({ rulebook }) => rulebook.retired)?.effectiveOn;
}

/** Its calendar goes on past its retirement, but no review is held that would take effect after that. */
export function endsBefore(versions: RuleVersions, month: Month): boolean {
  return rulesFor(versions, month).retired === true;
}

/** A review is run under the rules of the day on which it takes effect, and those say whether there is one. */
export function rulesFor({ first, changes }: RuleVersions, month: Month): Rulebook {
  return (
    changes.findLast(({ effectiveOn, rulebook }) => effectiveOn <= effectiveDate(month, rulebook.calendar))
      ?.rulebook ?? first
  );
}

export function hasReviewIn(versions: RuleVersions, month: Month): boolean {
  return rulesFor(versions, month).calendar.months.includes(monthNumber(month));
}

export function datesOfReview(versions: RuleVersions, month: Month): ReviewDates {
  return reviewDates(rulesFor(versions, month), month);
}

/** The nearest review after (`1`) or before (`-1`) a month. */
export function reviewNextTo(versions: RuleVersions, month: Month, direction: 1 | -1): Month {
  let candidate = addMonths(month, direction);
  while (!hasReviewIn(versions, candidate)) candidate = addMonths(candidate, direction);
  return candidate;
}

/** The first review that has yet to take effect. */
export function comingReview(versions: RuleVersions, today: CalendarDate): Month {
  let month = reviewNextTo(versions, addMonths(today.slice(0, 7), -2), 1);
  while (datesOfReview(versions, month).effective <= today) month = reviewNextTo(versions, month, 1);
  return month;
}
