import {
  addDays,
  addMonths,
  isMonth,
  monthNumber,
  nthFriday,
  type CalendarDate,
  type Month,
} from "../market/calendar-date";
import type { Rulebook } from "./rulebook";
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
  const effective = addDays(lastClose, 3);
  return {
    cutOff:
      calendar.cutOff === "monday-four-weeks-before"
        ? addDays(effective, -28)
        : addDays(nthFriday(month, 1), -2),
    capping: capping && nthFriday(month, calendar.capping === "second-friday" ? 2 : 3),
    lastClose,
    effective,
  };
}

/** The nearest review after (`1`) or before (`-1`) a month. */
export function adjacentReview({ calendar }: Rulebook, month: Month, direction: 1 | -1): Month {
  let candidate = addMonths(month, direction);
  while (!calendar.months.includes(monthNumber(candidate))) candidate = addMonths(candidate, direction);
  return candidate;
}

/** The first review that has yet to take effect. */
export function upcomingReview(rulebook: Rulebook, today: CalendarDate): Month {
  const month = today.slice(0, 7);
  const pending = isReviewMonth(rulebook, month) && reviewDates(rulebook, month).effective > today;
  return pending ? month : adjacentReview(rulebook, month, 1);
}

export function reviewMonthNames({ calendar }: Rulebook): string {
  const name = new Intl.DateTimeFormat("en-GB", { month: "long", timeZone: "UTC" });
  return new Intl.ListFormat("en-GB").format(
    calendar.months.map((month) => name.format(Date.UTC(2000, month - 1))),
  );
}

function notAReviewMonth(rulebook: Rulebook, month: Month): string {
  const clause = rulebook.calendar.clauses.cutOff;
  return `${rulebook.id} has no review in ${month}: it is reviewed in ${reviewMonthNames(rulebook)} (rule ${clause})`;
}
