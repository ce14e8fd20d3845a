import { filledCells, isFilled, type GridRow } from "../formats/grid";
import { isDateLike } from "../values/dates";
import { parseFigure } from "../values/numbers";
import { isNoValue } from "../values/spellings";
import { isNameOf } from "./vocabulary";

/** Figures with a row for each day and a column for each series, under the rows that say what each series is. */
export interface DatedBlock {
  /** Above the figures, titles included. */
  head: GridRow[];
  body: GridRow[];
  /** Below the last date. */
  foot: GridRow[];
  /** Each series goes by the nearest of these on its left. Empty for one row of figures with no date. */
  dateColumns: number[];
  /** Set if the file has it the other way round: by column here, the row there. */
  turned?: { rows: number[]; titles: GridRow[]; header: GridRow };
}

const HEAD_WITHIN = 300;
const SAMPLE = 30;

export const cellOf = (row: GridRow | undefined, column: number): string => row?.cells[column]?.trim() ?? "";
export const isFigure = (cell: string): boolean => cell !== "" && parseFigure(cell) !== null;
const namesDate = (cell: string): boolean => cell !== "" && isNameOf("date", cell);

/** With the dates down a column. `headerRow` is the last row above the figures, if a person has said which. */
export function findDatesDown(rows: readonly GridRow[], headerRow?: number): DatedBlock | null {
  const named = new Set<number>();
  for (const [start, row] of rows.slice(0, HEAD_WITHIN).entries()) {
    const first = row.cells.findIndex(isFilled);
    const isDated = (other: GridRow | undefined, column: number): boolean =>
      isDateLike(cellOf(other, column), named.has(column));
    const column =
      start > 0 && row.row > (headerRow ?? 0) ? [first, ...named].find((at) => isDated(row, at)) : undefined;
    if (column === undefined) {
      row.cells.forEach((cell, at) => /\p{L}/u.test(cell) && namesDate(cell.trim()) && named.add(at));
      continue;
    }
    const near = rows.slice(start, start + SAMPLE);
    const undated = near.findIndex((other) => !isDated(other, column));
    const run = undated < 0 ? near : near.slice(0, undated);
    if (!run.some(({ cells }) => cells.some((cell, at) => at !== column && isFigure(cell.trim())))) continue;
    const dateColumns = row.cells.flatMap((_, at) => (at === column || isDated(row, at) ? at : []));
    // A row with a mistake in its date is still one of the table's, and is reported as such.
    const belongs = (other: GridRow): boolean =>
      dateColumns.some(
        (at) =>
          isDated(other, at) ||
          (/^\d/.test(cellOf(other, at)) &&
            other.cells.some((cell, own) => own !== at && isFigure(cell.trim()))),
      );
    const from =
      rows
        .slice(0, start)
        .findLastIndex((other, at) => at === 0 || other.row === headerRow || !belongs(other)) + 1;
    const end = rows.findLastIndex(belongs) + 1;
    return { head: rows.slice(0, from), body: rows.slice(from, end), foot: rows.slice(end), dateColumns };
  }
  return null;
}

/** With the dates along a row, after the columns that name each line. It is turned, so that one reading serves both. */
export function findDatesAcross(
  rows: readonly GridRow[],
  isKey: (cell: string) => boolean,
  headerRow?: number,
): DatedBlock | null {
  for (const [position, header] of rows.slice(0, HEAD_WITHIN).entries()) {
    if (header.row !== (headerRow ?? header.row)) continue;
    const isKeyed = header.cells.slice(0, 12).some((cell) => isKey(cell.trim()));
    const isDate = (cell: string): boolean => isDateLike(cell, isKeyed || /^\d{8}$/.test(cell));
    const first = header.cells.slice(0, 13).findIndex(isDate);
    const dates = first < 1 ? [] : header.cells.slice(first).filter(isDate);
    if (new Set(dates).size < Math.max(isKeyed ? 1 : 2, dates.length)) continue;
    const below = rows.slice(position + 1);
    const sample = below
      .slice(0, SAMPLE)
      .flatMap(({ cells }) => cells.slice(first, first + SAMPLE))
      .map((cell) => cell.trim())
      .filter((cell) => cell && !isNoValue(cell, false));
    if (
      sample.filter(isFigure).length * 2 <= sample.length ||
      header.cells.slice(0, first).some((cell) => isFigure(cell.trim()))
    )
      continue;

    const lines = below.slice(
      0,
      below.findLastIndex((row) => row.cells.slice(first).some(isFilled) || filledCells(row).length > 1) + 1,
    );
    const turned = header.cells.map((label, column) => ({
      row: column + 1,
      cells: [label, ...lines.map(({ cells }) => cells[column] ?? "")],
    }));
    const end = header.cells.findLastIndex(isDate) + 1;
    return {
      head: turned.slice(0, first),
      body: turned.slice(first, end),
      foot: turned.slice(end).filter(({ cells }) => cells.some(isFilled)),
      dateColumns: [0],
      turned: { rows: [header.row, ...lines.map(({ row }) => row)], titles: rows.slice(0, position), header },
    };
  }
  return null;
}

/** One row of figures under their names, as a day's exchange rates may come. */
export function findUndated(rows: readonly GridRow[]): DatedBlock | null {
  const last = rows.at(-1);
  const isFigures = (row: GridRow): boolean =>
    filledCells(row).every((cell) => isFigure(cell) || isNoValue(cell, false));
  return last && rows.length > 1 && rows.length < HEAD_WITHIN && rows.find(isFigures) === last
    ? { head: rows.slice(0, -1), body: [last], foot: [], dateColumns: [] }
    : null;
}
