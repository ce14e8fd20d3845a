import { fold } from "../cells";
import { filledCells, isFilled, type GridRow } from "../formats/grid";
import type { Mapping } from "../mapping";
import { fileProblem, Unreadable, type Problems, type Question } from "../problem";
import { isNumeric, type FilledColumn } from "../values/column-readers";
import { parseFigure } from "../values/numbers";
import { isNoValue } from "../values/spellings";
import type { FoundTable } from "./found-table";
import { foldHeader, parseHeader } from "./headers";

/** Offers the first rows that have more than a title in them. */
export function headerQuestion(rows: readonly GridRow[]): Question {
  const wide = rows.filter((row) => filledCells(row).length > 1);
  const choices = (wide.length > 0 ? wide : rows)
    .slice(0, 12)
    .map(
      (row) =>
        [String(row.row), `Row ${row.row}: ${filledCells(row).slice(0, 6).join(", ").slice(0, 60)}`] as const,
    );
  return { key: "header", choices };
}

/** The rows whose cells line up with the header, and that a person's filter keeps. */
export function soundRows(
  file: string,
  { grid, header, rows, titles, wide }: FoundTable,
  { where = {} }: Mapping,
  problems: Problems,
): GridRow[] {
  const width = header.cells.findLastIndex(isFilled) + 1;
  const faults = rows.map((row) => shapeFault(row, width, grid.separator !== undefined && !wide));
  if (rows.length > 2 && faults.every((fault) => fault !== null && fault === faults[0]))
    throw new Unreadable(
      `the header in row ${header.row} does not line up with the table: every row ${faults[0]}`,
      headerQuestion([...titles, header, ...rows.slice(0, 20)]),
    );

  const filters = Object.entries(where).map(([name, values]) => {
    const position = [foldHeader, (cell: string) => parseHeader(cell).readings.at(-1)?.key]
      .map((keyOf) => header.cells.findIndex((cell) => keyOf(cell) === foldHeader(name)))
      .reduce((exact, bare) => (exact < 0 ? bare : exact));
    if (position < 0) throw new Unreadable(`there is no header ${JSON.stringify(name)} to choose rows by`);
    const wanted = values.split(";").map(fold);
    return ({ cells }: GridRow): boolean =>
      values === "*"
        ? isFilled(cells[position] ?? "") && !isNoValue(cells[position]?.trim() ?? "", true)
        : wanted.includes(fold(cells[position] ?? ""));
  });
  return rows.filter((row, position) => {
    const fault = faults[position];
    if (fault) problems.add(fileProblem(file, fault, { row: row.row }));
    return !fault && filters.every((keeps) => keeps(row));
  });
}

export function shapeFault({ cells, badQuotes }: GridRow, width: number, delimited: boolean): string | null {
  if (badQuotes) return "a quotation mark is not closed, or stands in the middle of a quoted cell";
  if (!delimited || cells.length === width || (cells.length > width && !cells.slice(width).some(isFilled)))
    return null;
  const hint = cells.length > width ? "; put quotes around a value that contains the separator" : "";
  return `has ${cells.length} ${cells.length === 1 ? "cell" : "cells"} where the header has ${width}${hint}`;
}

/** Says so if a column of figures holds words while its neighbour holds the figures, as when a header is missing. */
export function whyShifted(
  columns: readonly FilledColumn[],
  { header }: FoundTable,
  rows: readonly GridRow[],
): string | null {
  const sample = rows.slice(0, 200);
  const figures = (position: number): number =>
    sample.filter(({ cells }) => parseFigure((cells[position] ?? "").trim())).length / sample.length;
  for (const column of sample.length > 2 ? columns : []) {
    const { source, cells, header: title } = column;
    const words = cells.slice(0, 200).filter((cell) => /\p{L}{2}/u.test(cell) && !parseFigure(cell));
    if (typeof source !== "number" || !isNumeric(column) || new Set(words).size < 0.8 * sample.length)
      continue;
    const side = [1, -1].find((step) => figures(source + step) > 0.8);
    if (side)
      return `the header seems to be off by one: ${JSON.stringify(title)} stands over text such as ${JSON.stringify(words[0]?.slice(0, 40))}, and the figures are under ${JSON.stringify(header.cells[source + side]?.trim() ?? "")}; mend the header, or say which header holds each column`;
  }
  return null;
}
