import type { Problem } from "../../intake/problem";
import type { CalendarDate } from "../../market/calendar-date";
import type { DailyFile } from "./daily-store";
import type { Correction } from "./merge-daily";

/** What a load brought. Stored. */
export interface LoadSummary {
  files: {
    kind: DailyFile;
    name: string;
    hash: string;
    figures: number;
    from: CalendarDate;
    to: CalendarDate;
  }[];
  added: number;
  corrected: number;
  /** The first of them. */
  corrections: Correction[];
  warnings: Problem[];
}
