import type { CalendarDate } from "../market/calendar-date";
import type { Mapping } from "./mapping";
import type { Question } from "./problem";
import type { Publisher } from "./publishers";
import type { Quotation } from "./values/quotations";
import type { Units } from "./values/units";

/** A row on its way in. Fields may still be added from another file, or worked out. */
export interface Draft {
  file: string;
  row: number;
  fields: Record<string, unknown>;
  /** The fields whose cells could not be read. They have been reported. */
  bad?: string[];
  /** Those that hold a mark for no value, which have been reported too. */
  unknown?: string[];
  /** The currency signs that stood with its price and its market cap. */
  sign?: string;
  capSign?: string;
}

/** How one file was read, for a person to check. */
export interface Understood {
  file: string;
  format: string;
  headerRow: number;
  headers: string[];
  /** By our column's name. One with no header is a constant, or was worked out; a guessed one was found by a synonym. */
  columns: Record<
    string,
    { header?: string; note?: string; example?: string; guessed?: boolean; fromCap?: boolean }
  >;
  options: (Question & { chosen: string })[];
  rows: number;
  /** The day that its title or its name gives. */
  asOf?: CalendarDate;
}

/** What one file, or several joined, gave. */
export interface Part {
  understood: Understood;
  drafts: Draft[];
  /** By our column's name. */
  units: Record<string, Units>;
  answers: NonNullable<Mapping["answers"]>;
  /** What stands above and below its table. */
  notes: string;
  /** Those whose file it could be. */
  publishers: readonly Publisher[];
  /** Set if its table had a column for each line or each date. */
  wide?: boolean;
  /** Set if it could be such a table, though it was not read as one. */
  mayBeWide?: boolean;
  /** Set if its rows took their id or their currency from the name of the file. */
  namedByFile?: boolean;
  /** What the header of its rates says that they are against. */
  quotation?: Quotation;
  /** Set if no row can be trusted, because of a fault that has been reported for the file as a whole. */
  spoilt?: boolean;
}

export function has({ understood }: Part, column: string): boolean {
  return Object.hasOwn(understood.columns, column);
}
