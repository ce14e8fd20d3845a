import { BadCell, country, identifier, text, TOO_LONG, ZERO_CELL } from "./cells";
import { filledCells, isFilled, type GridRow } from "./formats/grid";
import { baseName, gridsOf, type Member } from "./formats/open-file";
import { chooseColumns } from "./layout/choose-columns";
import { findTable } from "./layout/find-table";
import type { FoundTable } from "./layout/found-table";
import { tidyHeader } from "./layout/headers";
import { leftOutWarnings } from "./layout/left-out";
import { headerScore, type LocatedColumn } from "./layout/locate-columns";
import { soundRows, whyShifted } from "./layout/sound-rows";
import { WIDE_KINDS } from "./layout/wide-table";
import { MAX_CELL_LENGTH, MAX_COLUMNS, MAX_ROWS, MAX_UNTIDY_VOLUME_ROWS, MAX_WIDE_COLUMNS } from "./limits";
import type { Mapping } from "./mapping";
import type { Draft, Part, Understood } from "./part";
import { fileProblem, fileWarning, isError, type Problems } from "./problem";
import { readableColumns, type TableKind } from "./table-kinds";
import { columnReaders, type ColumnReader, type FilledColumn } from "./values/column-readers";
import { dateWithin } from "./values/dates";
import { parseFigure } from "./values/numbers";
import { isNoValue, whyNoResult } from "./values/spellings";
import { rescales } from "./values/units";

const ZERO_QUESTION = {
  key: "zero",
  choices: [["blank", "Take a zero to mean that the figure is not known"]],
} as const;

/** For these, a file with only its header says that there are none. */
const MAY_BE_EMPTY: readonly TableKind[] = ["members", "fx", "actions", "events", "dividends"];

/** One file's rows, as far as their own cells go. It throws `Unreadable` if it finds no table. */
export function readPart(kind: TableKind, member: Member, mapping: Mapping, problems: Problems): Part {
  const { name: file } = member;
  const { answers = {} } = mapping;
  const score = headerScore(readableColumns(kind, mapping.declared), mapping, kind);
  const bounds = {
    rows: kind === "volumes" ? MAX_UNTIDY_VOLUME_ROWS : MAX_ROWS,
    columns: kind in WIDE_KINDS ? MAX_WIDE_COLUMNS : MAX_COLUMNS,
  };
  const { grids, format } = gridsOf(member.bytes(), score, bounds, answers.encoding);
  const table = findTable(kind, file, grids, score, mapping);
  const { header, titles, options, grid, wide } = table;
  const rows = soundRows(file, table, mapping, problems);
  const { located, problems: ofColumns, ...found } = chooseColumns(kind, member, table, rows, mapping);
  const declined = (column: string): boolean => mapping.map?.[column] === "";
  for (const problem of [
    ...table.problems,
    ...ofColumns,
    ...leftOutWarnings(kind, file, table, rows, located, declined),
  ])
    problems.add(problem);

  const columns = located.map((column): FilledColumn => ({ ...column, cells: cellsOf(column, rows) }));
  const asOf = dateWithin(titles.flatMap(({ cells }) => cells).join(" ; ")) ?? dateWithin(baseName(member));
  const understood: Understood = {
    file,
    format,
    headerRow: header.row,
    headers: header.cells.filter(isFilled).map((cell) => tidyHeader(cell.slice(0, 500))),
    columns: {},
    options,
    rows: rows.length,
    asOf,
  };
  const part: Part = {
    ...found,
    understood,
    notes: [...titles.slice(-10), ...table.footers.slice(0, 10)]
      .flatMap(filledCells)
      .join(" ")
      .slice(0, 2000),
    drafts: [],
    units: {},
    answers,
    wide: wide !== undefined,
    spoilt: ofColumns.some(isError),
  };
  // Dates with neither a key nor a figure beside them.
  part.mayBeWide = !wide && kind in WIDE_KINDS && located.length === 1 && located[0]?.name === "date";
  const shifted = !wide && whyShifted(columns, table, rows);
  if (shifted) {
    problems.add(fileProblem(file, shifted, { row: header.row }));
    return { ...part, spoilt: true };
  }
  const empty = rows.length === 0 && whyEmpty(kind, table, mapping);
  if (empty) problems.add(fileProblem(file, empty, { row: header.row }));
  else if (table.rows.length === 0)
    problems.add(fileWarning(file, "has only its header, which is taken to mean that there are none"));

  part.drafts = rows.map(({ row, under }): Draft => ({
    file,
    row,
    fields: under && rescales(under.units) ? { unit: under.units } : {},
  }));
  const { separator, from1904 } = grid;
  columnReaders(columns, { answers, separator, from1904, publishers: found.publishers }).forEach(
    (reader, position) => fillColumn(part, rows, columns[position] as FilledColumn, reader, problems),
  );
  return part;
}

/** Null where rows were left out for faults of their own, which have been reported, or where there may be none. */
function whyEmpty(
  kind: TableKind,
  { rows, grid, wide, footers }: FoundTable,
  { where = {} }: Mapping,
): string | null {
  if (rows.length > 0) return Object.keys(where).length > 0 ? "the filter keeps no row" : null;
  if (wide) return "no cell of the table holds a figure";
  const isOnlyHeader =
    grid.rows.every((row) => row.cells.filter(isFilled).length <= 1 || row === grid.rows.at(-1)) &&
    footers.length === 0;
  return MAY_BE_EMPTY.includes(kind) && isOnlyHeader ? null : "there is a header but no rows";
}

function fillColumn(
  { understood, drafts, units, answers }: Part,
  rows: readonly GridRow[],
  column: FilledColumn,
  { read, note, doubt }: ColumnReader,
  problems: Problems,
): void {
  const { file, headerRow } = understood;
  const { name, field, cells, header: title, source } = column;
  let hasNoResult = false;
  const values = cells.map((cell) => {
    if (cell === "") return undefined;
    const cause = whyNoResult(cell);
    hasNoResult ||= cause !== null;
    const value = cause ? new BadCell(cause) : cell.length > MAX_CELL_LENGTH ? TOO_LONG : read(cell);
    return value === ZERO_CELL && answers.zero === "blank" ? undefined : value;
  });
  const example = cells.find(Boolean)?.slice(0, 60);
  if (
    column.guessed &&
    !column.required &&
    !hasNoResult &&
    values.filter((value) => value instanceof BadCell).length > cells.filter(Boolean).length / 2
  )
    return problems.add(
      fileWarning(
        file,
        `${JSON.stringify(title)} was not used for this column, because its values do not fit`,
        { row: headerRow, column: name, value: example },
      ),
    );

  understood.columns[name] = { header: title, note: column.note ?? note, example, guessed: column.guessed };
  units[name] = column.units;
  if (doubt)
    problems.add(
      fileProblem(file, doubt.message, {
        row: rows[cells.indexOf(doubt.cell)]?.row ?? null,
        column: name,
        value: doubt.cell,
        question: doubt.question,
      }),
    );
  const isMoney = name === "price" || name === "amount" || name === "market_cap";
  drafts.forEach((draft, at) => {
    const [value, cell = "", row] = [values[at], cells[at], rows[at]];
    // A wide table gives one date, and so one mistake in it, to many rows.
    const isRepeat = name === "date" && rows[at - 1]?.row === draft.row && cells[at - 1] === cell;
    if (value instanceof BadCell && !isRepeat && (at === 0 || typeof source === "number"))
      problems.add(
        fileProblem(
          file,
          row?.under && name !== "date"
            ? `${value.cause} (under ${JSON.stringify(row.under.header.slice(0, 40))})`
            : value.cause,
          {
            row: draft.row,
            column: name,
            value: cell.slice(0, 200),
            ...(value === ZERO_CELL && { question: ZERO_QUESTION }),
          },
        ),
      );
    if (value instanceof BadCell || doubt) (draft.bad ??= []).push(field);
    else if (value !== undefined) draft.fields[field] = value;
    const mark =
      cell === "" && column.required === "column" && typeof source === "number" && row?.cells[source]?.trim();
    if (mark) {
      problems.add(
        fileWarning(file, "is not a number, and was taken to mean that the figure is not known", {
          row: draft.row,
          column: name,
          value: mark,
        }),
      );
      (draft.unknown ??= []).push(field);
    }
    if (isMoney && /[^\d.,]/.test(cell))
      draft[name === "market_cap" ? "capSign" : "sign"] = parseFigure(cell)?.sign || undefined;
  });
}

function cellsOf({ source, read, name }: LocatedColumn, rows: readonly GridRow[]): string[] {
  if (typeof source === "string") return rows.map(() => source.trim());
  const names =
    (read === identifier && name !== "isin" && name !== "sedol") || read === text || read === country;
  return rows.map(({ cells }) => {
    // Exporters wrap a value as ="005930" to keep a spreadsheet from taking it for a number.
    const given = (cells[source] ?? "").trim();
    const cell = given.startsWith('="') && given.endsWith('"') ? given.slice(2, -1) : given;
    return isNoValue(cell, names) ? "" : cell;
  });
}
