import { BadCell, country, date, identifier, text, ZERO_CELL } from "./cells";
import { isFilled, type GridRow } from "./formats/grid";
import { gridsOf, type Member } from "./formats/open-file";
import { MAX_ROWS, MAX_UNTIDY_VOLUME_ROWS } from "./limits";
import { findTable } from "./layout/find-table";
import { headerScore, locateColumns, type Columns, type LocatedColumn } from "./layout/locate-columns";
import { soundRows, whyShifted } from "./layout/sound-rows";
import type { Mapping } from "./mapping";
import type { Draft, Part, Understood } from "./part";
import { fileProblem, fileWarning, type Problems } from "./problem";
import { isRateHeader, wideRateColumns } from "./shapes/rates";
import { readableColumns, type TableKind } from "./table-kinds";
import { columnReaders, type FilledColumn } from "./values/column-readers";
import { dateWithin, parseDate } from "./values/dates";
import { parseFigure } from "./values/numbers";
import { isNoValue } from "./values/spellings";

const ZERO_QUESTION = {
  key: "zero",
  choices: [["blank", "Take a zero to mean that the figure is not known"]],
} as const;

/** One file's rows, as far as their own cells go. It throws `Unreadable` if it finds no table. */
export function readPart(kind: TableKind, member: Member, mapping: Mapping, problems: Problems): Part {
  const { name: file } = member;
  const { answers = {} } = mapping;
  const own = readableColumns(kind);
  const score = headerScore(own, mapping, kind === "fx" ? isRateHeader : undefined);
  const { grids, format } = gridsOf(
    member.bytes(),
    score,
    kind === "volumes" ? MAX_UNTIDY_VOLUME_ROWS : MAX_ROWS,
    answers.encoding,
  );
  const table = findTable(file, grids, score, mapping);
  const { header, titles, options, grid } = table;
  const rows = soundRows(file, table, mapping, problems);
  const { located, problems: unlocated } = locateColumns(file, header, own, mapping);
  for (const problem of [...table.problems, ...unlocated]) problems.add(problem);
  if (kind === "fx" && !located.some(({ name }) => name === "currency"))
    located.push(...wideRateColumns(header));
  located.push(...unnamedDate(own, located, header, rows));

  const columns = located.map((column): FilledColumn => ({ ...column, cells: cellsOf(column, rows) }));
  const asOf =
    dateWithin(titles.flatMap(({ cells }) => cells).join(" ; ")) ??
    dateWithin((member.path ?? file).split("/").at(-1) ?? "");
  const understood: Understood = {
    file,
    format,
    headerRow: header.row,
    headers: header.cells.filter(isFilled).map((cell) => cell.trim().replace(/\s+/g, " ")),
    columns: {},
    options,
    rows: rows.length,
    asOf,
  };
  const part: Part = { understood, drafts: [], units: {}, answers, spoilt: unlocated.length > 0 };
  const shifted = whyShifted(columns, table, rows);
  if (shifted) {
    problems.add(fileProblem(file, shifted, { row: header.row }));
    return { ...part, spoilt: true };
  }
  if (
    rows.length === 0 &&
    (table.rows.length > 0
      ? Object.keys(mapping.where ?? {}).length > 0
      : !["members", "fx", "actions", "events", "dividends"].includes(kind))
  )
    problems.add(
      fileProblem(file, table.rows.length > 0 ? "the filter keeps no row" : "there is a header but no rows", {
        row: header.row,
      }),
    );

  part.drafts = rows.map(({ row }): Draft => ({ file, row, fields: {} }));
  columnReaders(columns, { answers, separator: grid.separator }).forEach(
    ({ read, note, doubt }, position) => {
      const column = columns[position] as FilledColumn;
      const { name, field, cells, header: title } = column;
      const values = cells
        .map((cell) => (cell === "" ? undefined : read(cell)))
        .map((value) => (value === ZERO_CELL && answers.zero === "blank" ? undefined : value));
      const example = cells.find(Boolean)?.slice(0, 60);
      if (
        column.guessed &&
        !column.required &&
        values.filter((value) => value instanceof BadCell).length > cells.filter(Boolean).length / 2
      )
        return problems.add(
          fileWarning(
            file,
            `${JSON.stringify(title)} was not used for this column, because its values do not fit`,
            { row: header.row, column: name, value: example },
          ),
        );

      understood.columns[name] = { header: title, note, example, guessed: column.guessed };
      part.units[name] = column.units;
      if (doubt)
        problems.add(
          fileProblem(file, doubt.message, {
            row: rows[cells.indexOf(doubt.cell)]?.row ?? null,
            column: name,
            value: doubt.cell,
            question: doubt.question,
          }),
        );
      part.drafts.forEach((draft, at) => {
        const [value, cell = ""] = [values[at], cells[at]];
        if (value instanceof BadCell && (at === 0 || typeof column.source === "number"))
          problems.add(
            fileProblem(file, value.cause, {
              row: draft.row,
              column: name,
              value: cell.slice(0, 200),
              ...(value === ZERO_CELL && { question: ZERO_QUESTION }),
            }),
          );
        if (value instanceof BadCell || doubt) (draft.bad ??= []).push(field);
        else if (value !== undefined) draft.fields[field] = value;
        const mark =
          cell === "" &&
          column.required &&
          typeof column.source === "number" &&
          rows[at]?.cells[column.source]?.trim();
        if (mark && column.required === "column") {
          problems.add(
            fileWarning(file, "is not a number, and was taken to mean that the figure is not known", {
              row: draft.row,
              column: name,
              value: mark,
            }),
          );
          (draft.unknown ??= []).push(field);
        }
        if ((name === "price" || name === "market_cap") && /[^\d.,]/.test(cell))
          draft[name === "price" ? "sign" : "capSign"] = parseFigure(cell)?.sign || undefined;
      });
    },
  );
  return part;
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

/** A table whose rows are days often gives their column no header. */
function unnamedDate(
  own: Columns,
  located: readonly LocatedColumn[],
  header: GridRow,
  [first]: readonly GridRow[],
): LocatedColumn[] {
  const cell = first?.cells[0]?.trim() ?? "";
  const fits =
    own.date &&
    !located.some(({ name }) => name === "date") &&
    !isFilled(header.cells[0] ?? "") &&
    /\D/.test(cell) &&
    (parseDate(cell, "dmy") ?? parseDate(cell, "mdy"));
  return fits ? [{ read: date, field: "date", name: "date", source: 0, header: "", units: {} }] : [];
}
