import type { Context } from "../../governance/command";
import type { ZonedRulebook } from "../../governance/rulebooks/current-rulebook";
import type { Entry } from "../../ledger/entry";
import type { CalendarDate } from "../../market/calendar-date";
import { day, grouped } from "../../wording/format";

export interface Column {
  title: string;
  type: "text" | "number" | "date";
  /** Relative to the others. Without one, only the workbook has room for the column. */
  width?: number;
  /** It joins facts to save room, so the workbook, which has each in a column of its own, leaves it out. */
  joined?: boolean;
}

/** A date is `YYYY-MM-DD`. */
export type Value = string | number | null;

export interface ReportRow {
  /** By the title of its column. */
  cells: Record<string, Value>;
  href?: string;
  /** Something in it needs attention. */
  amiss?: boolean;
}

/** One table of the report. The page, the PDF and the workbook all draw it, so they cannot differ. */
export interface Section {
  title: string;
  /** For a workbook, which allows 31 characters. */
  tab: string;
  note: string;
  none: string;
  columns: Column[];
  /** The column that names a row, and the one that is marked if the row is amiss. */
  lead: string;
  verdict?: string;
  rows: ReportRow[];
}

/** What every section is drawn from. */
export interface Scope {
  context: Context;
  from: CalendarDate;
  to: CalendarDate;
  /** The indices that it covers, and a way to keep a query to them. */
  rulebooks: ZonedRulebook[];
  ofIndex: { indexId?: { in: string[] } };
  nameOf: (indexId: string | null) => string | null;
  titleOf: (subjectId: string | null) => string | null;
  /** Whatever of the log fits and the person may see, oldest first. The report is marked if any is under embargo. */
  readLog: (where: object, keep?: (entry: Entry) => boolean) => Promise<Entry[]>;
  inPeriod: { at: { gte: string; lt: string } };
}

export const text = (title: string, width?: number): Column => ({ title, type: "text", width });
export const figure = (title: string, width?: number): Column => ({ title, type: "number", width });
export const date = (title: string, width?: number): Column => ({ title, type: "date", width });

export function spell({ type }: Column, value: Value = null): string {
  if (value === null) return "";
  if (type === "date") return day(String(value));
  return typeof value === "number" && Number.isInteger(value) ? grouped(value) : String(value);
}
