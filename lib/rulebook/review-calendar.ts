import {
  addDays,
  addMonths,
  isMonth,
  lastWeekdayOf,
  monthNumber,
  nthFriday,
  type CalendarDate,
  type Month,
} from "../market/calendar-date";
import type { Calendar, Rulebook } from "./rulebook";
import { RulebookError } from "./rulebook-error";

export interface ReviewDates {
  cutOff: CalendarDate;
  /** Null for an uncapped index. */
  capping: CalendarDate | null;
  lastClose: CalendarDate;
  effective: CalendarDate;
}

export function isReviewMonth({ calendar }: Rulebook, month: Month): boolean {
  return isMonth(month) && calendar.months.includes(monthNumber(month));
}

/** Holidays do not move these dates: a market that is shut on one uses its last close. */
export function reviewDates(rulebook: Rulebook, month: Month): ReviewDates {
  if (!isReviewMonth(rulebook, month)) throw new RulebookError(notAReviewMonth(rulebook, month));
  const { calendar, capping } = rulebook;
  const lastClose = nthFriday(month, 3);
  const effective = effectiveDate(month);
  return {
    cutOff: cutOffOf(calendar, month),
    capping: capping && nthFriday(month, calendar.capping === "second-friday" ? 2 : 3),
    lastClose,
    effective,
  };
}

export function effectiveDate(month: Month): CalendarDate {
  return addDays(nthFriday(month, 3), 3);
}

/** The first Monday after a quarter's third Friday that falls on or after a day. */
export function quarterFrom(date: CalendarDate): CalendarDate {
  const month = date.slice(0, 7);
  const quarter = addMonths(month, (12 - monthNumber(month)) % 3);
  return effectiveDate(effectiveDate(quarter) >= date ? quarter : addMonths(quarter, 3));
}

/** The day at whose close a review is determined, where nobody announces it. This is our assumption. */
export function determinationDay(month: Month): CalendarDate {
  return nthFriday(month, 1);
}

function cutOffOf({ cutOff, cutOffMonths }: Calendar, month: Month): CalendarDate {
  switch (cutOff) {
    case "monday-four-weeks-before":
      return addDays(nthFriday(month, 3), 3 - 28);
    case "wednesday-before-first-friday":
      return addDays(nthFriday(month, 1), -2);
    case "last-business-day": {
      const named = cutOffMonths?.[monthNumber(month)];
      const monthsBefore = named === undefined ? 1 : (monthNumber(month) - named + 12) % 12 || 12;
      return lastWeekdayOf(addMonths(month, -monthsBefore));
    }
  }
}

/** The nearest review after (`1`) or before (`-1`) a month. */
export function adjacentReview({ calendar }: Rulebook, month: Month, direction: 1 | -1): Month {
  const distances = calendar.months.map(
    (other) => (direction * (other - monthNumber(month)) + 12) % 12 || 12,
  );
  return addMonths(month, direction * Math.min(...distances));
}

/** The first review that has yet to take effect. */
export function upcomingReview(rulebook: Rulebook, today: CalendarDate): Month {
  const month = today.slice(0, 7);
  const pending = isReviewMonth(rulebook, month) && reviewDates(rulebook, month).effective > today;
  return pending ? month : adjacentReview(rulebook, month, 1);
}

export function reviewMonthNames({ calendar }: Rulebook): string {
  return monthNames(calendar.months);
}

export function monthNames(months: readonly number[]): string {
  const name = new Intl.DateTimeFormat("en-GB", { month: "long", timeZone: "UTC" });
  return new Intl.ListFormat("en-GB").format(months.map((month) => name.format(Date.UTC(2000, month - 1))));
}

function notAReviewMonth(rulebook: Rulebook, month: Month): string {
  const clause = rulebook.calendar.clauses.cutOff;
  return `${rulebook.id} has no review in ${month}: it is reviewed in ${reviewMonthNames(rulebook)} (rule ${clause})`;
}
