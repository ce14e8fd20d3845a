import { dateOfMember } from "../../intake/choose-members";
import { membersOf } from "../../intake/formats/open-file";
import type { SourceFile } from "../../intake/mapping";
import { fileProblem, fileWarning, isError, type Problems } from "../../intake/problem";
import { readTable, type Table } from "../../intake/read-table";
import { TABLE_SPECS, type RowOf } from "../../intake/table-kinds";
import { dayNumber, type CalendarDate } from "../../market/calendar-date";
import { columnName } from "../../market/column-name";
import { groupBy } from "../../market/group-by";
import { OWN_FIELD, type Declared } from "../../market/own-columns";
import { setFigure, type DailyFigures } from "../../market/panel";
import { SUSPENDED } from "../../market/volume-history";
import { isOwn, isSame, type Field, type Row, type Sheet } from "./register";

export interface Days {
  /** For a file by itself that has no column of dates. */
  date?: CalendarDate;
  /** The last day that can have a close. */
  latest?: CalendarDate;
}

export interface MarketFile {
  sheets: Sheet[];
  figures: Record<"prices" | "references" | "volumes", DailyFigures>;
  /** How many rows it has for each day. */
  rows: Map<CalendarDate, number>;
}

/** A file of securities, or a zip of them. An exchange's daily file also gives the day's closes and volumes. */
export function readMarketFile(file: SourceFile, problems: Problems, days: Days): MarketFile {
  const figures = { prices: new Map(), references: new Map(), volumes: new Map() };
  const read: MarketFile = { sheets: [], figures, rows: new Map() };
  // Most rows repeat the day before's, and a year of them need not be held in memory apart.
  const earlier = new Map<string, Row>();
  const warned = new Set<string>();
  for (const member of problems.attempt(file.name, () => membersOf(file)) ?? []) {
    const bytes = problems.attempt(member.name, member.bytes);
    if (!bytes) break;
    const { table, problems: found } = readTable("market", {
      name: member.name,
      bytes,
      mapping: file.mapping,
    });
    for (const problem of found) {
      const key = `${problem.column} ${problem.message.replace(/\d/g, "")}`;
      if (isError(problem) || !member.path || !warned.has(key)) problems.add(problem);
      warned.add(key);
    }
    if (found.some(isError)) break;

    const named = (member.path ? dateOfMember(member) : undefined) ?? days.date ?? table.asOf;
    const fields = fieldsIn(table, file.mapping?.declared);
    for (const [date, rows] of groupBy(table.rows, (row) => row.date ?? named)) {
      const place = { row: table.rowNumbers[table.rows.indexOf(rows[0] ?? {})], column: "date" };
      if (date === undefined)
        problems.add(
          fileProblem(member.name, "has no day: put one in the file's name, or give it with the load", place),
        );
      else if (days.latest && date > days.latest)
        problems.add(
          fileProblem(member.name, "is a day that has not begun anywhere", { ...place, value: date }),
        );
      else if (table.columns.includes("price") && rows.every(({ price, shares }) => !price && !shares))
        problems.add(
          fileWarning(member.name, "every price is blank, so the market is taken to have been shut that day"),
        );
      else {
        read.rows.set(date, (read.rows.get(date) ?? 0) + rows.length);
        takeFigures(figures, dayNumber(date), rows);
        if (fields.length > 0)
          read.sheets.push({ date, fields, rows: rows.map((row) => describe(row, fields, earlier)) });
      }
    }
  }
  return read;
}

function fieldsIn({ columns }: Table<unknown>, declared?: Declared): Field[] {
  const own = Object.keys(declared?.columns ?? {}).map((name) => OWN_FIELD + name);
  return [...Object.keys(TABLE_SPECS.securities.columns), ...own].filter(
    (field): field is Field => field !== "id" && field !== "price" && columns.includes(columnName(field)),
  );
}

function takeFigures(figures: MarketFile["figures"], day: number, rows: readonly RowOf["market"][]): void {
  for (const { id = "", price, previousClose, change, volume, suspended } of rows) {
    const reference = Number(previousClose ?? (Number(price) - Number(change)).toPrecision(12));
    if (price) setFigure(figures.prices, day, id, Number(price));
    if (reference > 0) setFigure(figures.references, day, id, reference);
    if (volume ?? suspended) setFigure(figures.volumes, day, id, suspended ? SUSPENDED : Number(volume));
  }
}

function describe(given: RowOf["market"], fields: readonly Field[], earlier: Map<string, Row>): Row {
  const { id = "" } = given;
  const last = earlier.get(id);
  const cell = (field: Field): Row[Field] => (isOwn(field) ? given.own?.[columnName(field)] : given[field]);
  if (last && fields.every((field) => isSame(cell(field), last[field]))) return last;
  const row: Row = { id };
  for (const field of fields) Object.assign(row, { [field]: cell(field) });
  earlier.set(id, row);
  return row;
}

/** So many bytes of a text file show its columns. */
const TOP = 20_000;

/** The previous closes in a file of prices. Only one whose first table has a column for them is read again. */
export function readReferences(file: SourceFile, problems: Problems, days: Days): DailyFigures {
  const [first] = membersOf(file);
  const bytes = first?.bytes() ?? new Uint8Array();
  const isLongText = bytes.length > TOP && /\.(csv|tsv|txt)(\.gz)?$/i.test(first?.name ?? "");
  const top = isLongText ? bytes.subarray(0, bytes.lastIndexOf(10, TOP)) : bytes;
  const { columns } = readTable("market", { ...file, bytes: top }).table;
  return columns.includes("previous_close") || columns.includes("change")
    ? readMarketFile(file, problems, days).figures.references
    : new Map<number, Map<string, number>>();
}
