import { businessDays } from "../market/business-days";
import {
  addMonths,
  isMonth,
  lastWeekdayOf,
  monthNumber,
  type CalendarDate,
  type Month,
} from "../market/calendar-date";
import { dayFinder } from "./day-rule";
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
  const closing = closingDays(month, calendar);
  return {
    cutOff: cutOffOf(calendar, month),
    capping: capping && dayBy(calendar.capping, month, closing),
    ...closing,
  };
}

type Closing = Pick<ReviewDates, "lastClose" | "effective">;
type ClosingRules = Pick<Calendar, "lastClose" | "effective">;

/** Unless a rulebook says otherwise, changes are made after the close of the third Friday. */
export const USUAL_CLOSING: ClosingRules = {};

function dayBy(rule: string, month: Month, closing: Partial<Closing> = {}): CalendarDate {
  const day = dayFinder(rule)?.(month, closing);
  if (day === undefined) throw new RulebookError(`"${rule}" names no day`);
  return day;
}

function closingDays(
  month: Month,
  { lastClose: rule = "third-friday", effective: opening }: ClosingRules,
): Closing {
  const lastClose = opening ? businessDays(dayBy(opening, month), -1) : dayBy(rule, month);
  return { lastClose, effective: businessDays(lastClose, 1) };
}

/** The day from which a month's changes are in force, whether or not the month has a review. */
export function effectiveDate(month: Month, calendar: ClosingRules): CalendarDate {
  return closingDays(month, calendar).effective;
}

/** The first effective day of a quarter that falls on or after a day. */
export function quarterFrom(date: CalendarDate, calendar: ClosingRules): CalendarDate {
  const month = addMonths(date.slice(0, 7), -1);
  const quarter = addMonths(month, (12 - monthNumber(month)) % 3);
  const first = effectiveDate(quarter, calendar);
  return first >= date ? first : effectiveDate(addMonths(quarter, 3), calendar);
}

/** The month whose changes take effect on an effective day. That can be the first day of the next. */
export function monthTakingEffect(effective: CalendarDate, calendar: ClosingRules): Month {
  const month = effective.slice(0, 7);
  return effectiveDate(month, calendar) > effective ? addMonths(month, -1) : month;
}

/**
 * The day at whose close a review is determined, where nobody announces it. Without a rule for that, we assume two
 * weeks before the last close, which is usually the first Friday.
 */
export function determinationDay(
  month: Month,
  calendar: ClosingRules & Pick<Calendar, "announcement">,
): CalendarDate {
  return dayBy(calendar.announcement ?? "2-weeks-before-last-close", month, closingDays(month, calendar));
}

function cutOffOf(calendar: Calendar, month: Month): CalendarDate {
  if (calendar.cutOff !== "last-business-day")
    return dayBy(calendar.cutOff, month, closingDays(month, calendar));
  const named = calendar.cutOffMonths?.[monthNumber(month)];
  const monthsBefore = named === undefined ? 1 : (monthNumber(month) - named + 12) % 12 || 12;
  return lastWeekdayOf(addMonths(month, -monthsBefore));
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
  let month = adjacentReview(rulebook, addMonths(today.slice(0, 7), -2), 1);
  // No later month can be written.
  while (month < "9999-12" && effectiveDate(month, rulebook.calendar) <= today)
    month = adjacentReview(rulebook, month, 1);
  return month;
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
