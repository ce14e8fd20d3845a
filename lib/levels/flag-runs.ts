import { daysBetween, type CalendarDate } from "../market/calendar-date";
import type { Flag } from "./flags";

/** The same flag about the same subjects, day after day. `date` is its first day. */
export interface FlagRun extends Flag {
  last: CalendarDate;
  days: number;
}

/** A weekend and a holiday do not end a run. */
const LONGEST_GAP = 5;

/** Of flags in date order. */
export function flagRuns(flags: readonly Flag[]): FlagRun[] {
  const runs: FlagRun[] = [];
  const open = new Map<string, FlagRun>();
  for (const flag of flags) {
    const key = JSON.stringify([flag.kind, flag.count, flag.subjects.toSorted()]);
    const run = open.get(key);
    if (run && daysBetween(run.last, flag.date) <= LONGEST_GAP)
      [run.last, run.days] = [flag.date, run.days + 1];
    else open.set(key, runs[runs.push({ ...flag, last: flag.date, days: 1 }) - 1] as FlagRun);
  }
  return runs;
}
