import type { CalendarDate, Month } from "../../market/calendar-date";
import type { DailyState } from "../daily-data/daily-store";

/** Where a calculation can take up from, in place of the base date. Stored. */
export interface Resume {
  /** It stands before the first day of this month. */
  month: Month;
  /** Of everything that came before. */
  key: string;
  /** The blobs of its `SavedState`, and of the rules that were then in force. */
  state: string;
  rulebook?: string;
}

/** All that an index's levels depend on, named by hash, as a task is given it. */
export interface Sources {
  /** The version of the arithmetic that works them through. */
  engine: number;
  inputsHash: string;
  daily: DailyState;
  base: number;
  from?: CalendarDate;
  /** With it, no earlier month is worked through, and most are not read. */
  resume?: Resume;
}
