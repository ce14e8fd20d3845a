import type { Context } from "../../governance/command";
import { DAILY_FILES, dailyState, readPanel, type DailyFile } from "../../governance/daily-data/daily-store";
import { isDailyKind } from "../../governance/daily-data/merge-daily";
import { daysInBooks } from "../../governance/daily-data/month-book";
import {
  addDays,
  dateOf,
  dateOfDay,
  dayNumber,
  isWeekend,
  type CalendarDate,
} from "../../market/calendar-date";
import { isOpenOn } from "../../market/trading-calendar";
import { untilLogged } from "../../governance/until-logged";
import type { Workspace } from "../../governance/workspace";

export interface Gap {
  from: CalendarDate;
  to: CalendarDate;
  days: number;
}

export interface Coverage {
  kind: DailyFile;
  /** How many days have any. */
  days: number;
  from?: CalendarDate;
  to?: CalendarDate;
  /** Newest first. */
  gaps: Gap[];
}

/** These are needed for every trading day. A file of securities stays true until the next, and most days have no dividend. */
export const EVERY_DAY: readonly DailyFile[] = ["prices", "fx", "volumes"];

/**
 * The days that the store has of each kind, and the gaps from its first day up to yesterday. A weekday is no gap if
 * every exchange whose calendar covers it was shut.
 */
export function dataCoverage({ workspace }: Context): Promise<Coverage[]> {
  const yesterday = addDays(dateOf(workspace.now()), -1);
  return remembered(workspace, [yesterday], () => coverageUpTo(workspace, yesterday));
}

const remembered = untilLogged<Coverage[]>();

async function coverageUpTo(workspace: Workspace, yesterday: CalendarDate): Promise<Coverage[]> {
  const { state } = await dailyState(workspace);
  const calendars = await workspace.db.calendar.findMany();
  const isDue = (date: CalendarDate): boolean => {
    const known = calendars.flatMap((calendar) => isOpenOn(calendar, date) ?? []);
    return !isWeekend(dayNumber(date)) && (known.length === 0 || known.includes(true));
  };
  const daysOf = await daysInBooks(workspace, state);

  const coverage: Coverage[] = [];
  for (const kind of DAILY_FILES) {
    const dates = isDailyKind(kind) ? [] : daysOf(kind);
    for (const [month, stored] of isDailyKind(kind) ? Object.entries(state[kind]).sort() : [])
      if (stored.days) dates.push(...stored.days.map((day) => `${month}-${String(day).padStart(2, "0")}`));
      else dates.push(...(await readPanel(workspace, stored)).days.map(dateOfDay));
    const gaps = EVERY_DAY.includes(kind) ? gapsIn(dates, yesterday, isDue) : [];
    coverage.push({ kind, days: dates.length, from: dates[0], to: dates.at(-1), gaps });
  }
  return coverage;
}

function gapsIn(
  dates: readonly CalendarDate[],
  until: CalendarDate,
  isDue: (date: CalendarDate) => boolean,
): Gap[] {
  return dates
    .flatMap((date, position) => {
      const next = dates[position + 1] ?? addDays(until, 1);
      const missing: CalendarDate[] = [];
      for (let day = addDays(date, 1); day < next; day = addDays(day, 1)) if (isDue(day)) missing.push(day);
      const [from, to] = [missing[0], missing.at(-1)];
      return from && to ? { from, to, days: missing.length } : [];
    })
    .reverse();
}
