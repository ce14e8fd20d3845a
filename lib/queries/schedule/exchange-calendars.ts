import type { Workspace } from "../../governance/workspace";
import { dayNumber, isWeekend, type CalendarDate } from "../../market/calendar-date";
import { dateIn, middleZone } from "../../market/time-zone";

export interface CalendarRow {
  country: string;
  from: CalendarDate;
  to: CalendarDate;
  source: string;
  loadedAt: string;
  hasRunOut: boolean;
  /** The next few weekdays on which the market is shut. */
  holidays: CalendarDate[];
}

const HOLIDAYS_SHOWN = 5;

export async function listCalendars({ db, now }: Workspace): Promise<CalendarRow[]> {
  const todayIn = (country: string): CalendarDate => dateIn(middleZone([country]), now());
  const calendars = await db.calendar.findMany({ orderBy: { country: "asc" } });
  return calendars.map(({ country, from, to, exceptions, source, loadedAt }) => ({
    country,
    from,
    to,
    source,
    loadedAt: loadedAt.toISOString(),
    hasRunOut: to < todayIn(country),
    holidays: exceptions
      .filter((date) => date >= todayIn(country) && !isWeekend(dayNumber(date)))
      .slice(0, HOLIDAYS_SHOWN),
  }));
}
