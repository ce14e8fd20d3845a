import type { Review } from "../../governance/reviews/load-review";
import { daysBetween, type CalendarDate } from "../../market/calendar-date";
import { businessDays } from "../../market/business-days";

export interface Deadline {
  date: CalendarDate;
  /** From its series' today. Below zero once it has passed. */
  days: number;
}

export function deadline(date: CalendarDate, today: CalendarDate): Deadline {
  return { date, days: daysBetween(today, date) };
}

/** For changes that take effect at the open of these days. */
export function lastDayBefore(dates: readonly CalendarDate[], today: CalendarDate): Deadline | undefined {
  const [first] = dates.toSorted();
  return first ? deadline(businessDays(first, -1), today) : undefined;
}

/** Trackers deal at the last close, so a review must be out by then. An amendment of one in force has no such day. */
export function reviewDeadline({ result: { dates }, releasedHash, today }: Review): Deadline | undefined {
  return releasedHash && today > dates.lastClose ? undefined : deadline(dates.lastClose, today);
}

/** The soonest first, and those without a deadline last. Equals keep their order. */
export function byDeadline<Item extends { due?: Deadline }>(items: readonly Item[]): Item[] {
  const days = ({ due }: Item): number => due?.days ?? Number.MAX_SAFE_INTEGER;
  return items.toSorted((a, b) => days(a) - days(b));
}
