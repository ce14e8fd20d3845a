import type { Problem } from "../../intake/problem";
import type { CalendarDate } from "../../market/calendar-date";
import type { DailyFile } from "./daily-store";
import type { FigureKind } from "./month-book";

export interface Correction {
  kind: FigureKind;
  key: string;
  date: CalendarDate;
  from: number;
  /** Null where the figure is no longer given. */
  to: number | null;
}

/** For each kind, the first and the last day of which something is no longer as it was. */
export type Touched = Partial<Record<FigureKind | "securities", { from: CalendarDate; to: CalendarDate }>>;

/** What a load brought, or what a withdrawal took away. Stored. */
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
  /** A load without it is from before the store kept layers. */
  touched?: Touched;
  /** How often its files of securities said something new of a line. */
  described?: number;
  withdraws?: { load: number; reason: string };
}

/** So many corrections, and so many warnings, are kept with a load. */
export const LISTED = 200;

export function summaryOf({ summary }: { summary: string }): LoadSummary {
  return JSON.parse(summary) as LoadSummary;
}
