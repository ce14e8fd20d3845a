import { fold } from "../cells";
import { isFilled, type GridRow } from "../formats/grid";
import type { Mapping } from "../mapping";
import { fileProblem, Unreadable, type Problems } from "../problem";
import { isNumeric, type FilledColumn } from "../values/column-readers";
import { parseFigure } from "../values/numbers";
import type { FoundTable } from "./find-table";
import { foldHeader } from "./headers";

/** The rows whose cells line up with the header, and that a person's filter keeps. */
export function soundRows(
  file: string,
  { grid, header, rows }: FoundTable,
  { where = {} }: Mapping,
  problems: Problems,
): GridRow[] {
  const width = header.cells.findLastIndex(isFilled) + 1;
  const faults = rows.map((row) => shapeFault(row, width, grid.separator !== undefined));
  if (rows.length > 2 && faults.every((fault) => fault !== null && fault === faults[0]))
    throw new Unreadable(
      `the header in row ${header.row} does not line up with the table: every row ${faults[0]}`,
    );

  const filters = Object.entries(where).map(([name, values]) => {
    const position = header.cells.findIndex((cell) => foldHeader(cell) === foldHeader(name));
    if (position < 0) throw new Unreadable(`there is no header ${JSON.stringify(name)} to choose rows by`);
    const wanted = values.split(";").map(fold);
    return ({ cells }: GridRow): boolean =>
      values === "*" ? isFilled(cells[position] ?? "") : wanted.includes(fold(cells[position] ?? ""));
  });
  return rows.filter((row, position) => {
    const fault = faults[position];
    if (fault) problems.add(fileProblem(file, fault, { row: row.row }));
    return !fault && filters.every((keeps) => keeps(row));
  });
}

function shapeFault({ cells, badQuotes }: GridRow, width: number, delimited: boolean): string | null {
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
