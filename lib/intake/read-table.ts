import { BadCell, type CellContext } from "./cells";
import { decodeText } from "./decode-text";
import { locateColumns, type LocatedColumn, type Mapping } from "./locate-columns";
import { fileProblem, isError, Unreadable, type Problem } from "./problem";
import { splitRecords, type SplitText } from "./split-records";
import {
  columnName,
  TABLE_SPECS,
  type Column,
  type RowOf,
  type TableKind,
  type TableSpec,
} from "./table-kinds";

export interface SourceFile {
  name: string;
  bytes: Uint8Array;
}

/** What was understood of a file. Plain JSON, stored with the review that uses it. */
export interface Table<Row> {
  file: string;
  columns: string[];
  /** Headers that name none of our columns. */
  ignored: string[];
  rows: Row[];
  /** Where in the file each row was. */
  rowNumbers: number[];
}

export interface Reading<Row> {
  /** Holds only the sound rows, so it must not be used if any problem is an error. */
  table: Table<Row>;
  problems: Problem[];
}

/** Reads a file and reports every problem in it, not only the first. */
export function readTable<Kind extends TableKind>(
  kind: Kind,
  file: SourceFile,
  mapping: Mapping = {},
): Reading<RowOf[Kind]> {
  const table: Table<RowOf[Kind]> = { file: file.name, columns: [], ignored: [], rows: [], rowNumbers: [] };
  try {
    return readRecords(TABLE_SPECS[kind], table, splitRecords(decodeText(file.bytes)), mapping);
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    return { table, problems: [fileProblem(file.name, error.message)] };
  }
}

function readRecords<Row>(
  spec: TableSpec<Row>,
  table: Table<Row>,
  text: SplitText,
  mapping: Mapping,
): Reading<Row> {
  const { file } = table;
  const [header, ...records] = text.records;
  if (!header) throw new Unreadable("the file is empty");
  const { located, ignored, problems } = locateColumns(
    file,
    header,
    spec.columns as Record<string, Column<unknown>>,
    mapping,
  );
  const headerIsSound = problems.length === 0;
  if (records.length === 0 && !spec.mayBeEmpty)
    problems.push(fileProblem(file, "there is a header but no rows", { row: header.row }));

  const context: CellContext = { pointMayGroup: text.separator === ";" && !writesDecimalPoints(records) };
  const firstRowOf = new Map<string, number>();
  const width = header.cells.findLastIndex((cell) => cell.trim() !== "") + 1;
  for (const record of records) {
    const { row, cells } = record;
    const fault = shapeFault(record, width);
    if (fault) {
      problems.push(fileProblem(file, fault, { row }));
      continue;
    }
    const found: Problem[] = [];
    const fields = readCells(cells, located, context, (cause, place) =>
      found.push(fileProblem(file, cause, { row, ...place })),
    );

    const [first = ""] = spec.key;
    const keyIsSound = !found.some((problem) =>
      spec.key.some((field) => columnName(field) === problem.column),
    );
    if (fields[first] !== undefined && keyIsSound) {
      const key = spec.key.map((field) => fields[field] ?? "").join("\n");
      const earlier = firstRowOf.get(key);
      const cause = `is a duplicate: row ${earlier} has the same ${spec.key
        .filter((field) => field in fields)
        .map(columnName)
        .join(" and ")}`;
      if (earlier === undefined) firstRowOf.set(key, row);
      else
        found.push(
          fileProblem(file, cause, { row, column: columnName(first), value: String(fields[first]) }),
        );
    }

    if (headerIsSound && !found.some(isError)) {
      for (const [field, value] of Object.entries(spec.defaults?.(fields as Row) ?? {}))
        fields[field] ??= value;
      const complete = fields as Row;
      const clash = spec.check?.(complete);
      if (clash) found.push(fileProblem(file, clash.cause, { row, column: columnName(clash.field) }));
      else {
        table.rows.push(complete);
        table.rowNumbers.push(row);
      }
    }
    for (const problem of found) problems.push(problem);
  }
  return { table: { ...table, columns: located.map(({ name }) => name), ignored }, problems };
}

function shapeFault({ cells, badQuotes }: SplitText["records"][number], width: number): string | null {
  if (badQuotes) return "a quotation mark is not closed, or stands in the middle of a quoted cell";
  if (cells.length >= width && cells.slice(width).every((cell) => cell.trim() === "")) return null;
  const hint = cells.length > width ? "; put quotes around a value that contains the separator" : "";
  return `has ${cells.length} ${cells.length === 1 ? "cell" : "cells"} where the header has ${width}${hint}`;
}

function readCells(
  cells: readonly string[],
  located: readonly LocatedColumn[],
  context: CellContext,
  report: (cause: string, place: Partial<Problem>) => void,
): Record<string, unknown> {
  const fields: Record<string, unknown> = {};
  for (const { field, name: column, source, read, required } of located) {
    const cell = (typeof source === "string" ? source : (cells[source] ?? "")).trim();
    if (cell === "") {
      if (required) report("is blank", { column, severity: required === "value" ? "error" : "warning" });
      continue;
    }
    const value = read(cell, context);
    if (value instanceof BadCell) report(value.cause, { column, value: cell.slice(0, 200) });
    else fields[field] = value;
  }
  return fields;
}

/** A number such as 0.45 or 1337.3 shows that the point in this file is a decimal point. */
function writesDecimalPoints(records: SplitText["records"]): boolean {
  return records.some(({ cells }) =>
    cells.some((cell) => /^(0\.\d+|\d+\.(\d{1,2}|\d{4,})|\d{4,}\.\d+)$/.test(cell.trim())),
  );
}
