import type { CalendarDate } from "../market/calendar-date";
import type { Decimal } from "../market/exact";
import type { Line } from "../market/line";
import { SEGMENTS, type Member } from "../market/member";
import * as cell from "./cells";
import type { TableSpec } from "./table-spec";

/** A line as another system holds it. It may have any column of a securities file, and needs only its id. */
export type ConstituentRow = Pick<Member, "id" | "investability" | "cappingFactor" | "segment"> &
  Partial<Omit<Line, "own">> & { date?: CalendarDate };

/** Another system's levels at a close. */
export interface LevelsRow {
  date: CalendarDate;
  /** For a file that also has the levels of an index that is calculated with this one. */
  index?: string;
  level: Decimal;
  totalReturn?: Decimal;
  netReturn?: Decimal;
}

export const LEVEL_COLUMNS = { capital: "level", total: "totalReturn", net: "netReturn" } as const;

/** A file that names each line once is of one close. Any dates in it are those of its prices, which may differ. */
export function isOneDay(rows: readonly ConstituentRow[]): boolean {
  return new Set(rows.map(({ id }) => id)).size === rows.length;
}

export function constituentsSpec({ columns }: TableSpec<Omit<Line, "own">>): TableSpec<ConstituentRow> {
  const optional = Object.entries(columns).map(([field, { required: _, ...column }]) => [field, column]);
  return {
    key: ["id", "date"],
    columns: {
      ...(Object.fromEntries(optional) as typeof columns),
      id: columns.id,
      investability: { read: cell.fraction },
      cappingFactor: { read: cell.positive },
      segment: { read: cell.oneOf(SEGMENTS) },
      date: { read: cell.date },
    },
  };
}

export const LEVELS: TableSpec<LevelsRow> = {
  key: ["date", "index"],
  columns: {
    date: { read: cell.date, required: "value" },
    level: { read: cell.positive, required: "value" },
    totalReturn: { read: cell.positive },
    netReturn: { read: cell.positive },
    index: { read: cell.identifier },
  },
};
