import { isFilled, type Grid, type GridRow } from "../formats/grid";
import { foldHeader } from "./headers";
import { isNameOf } from "./vocabulary";

const PARTS = [
  /^(year|yyyy|jahr|年|년|연도|tahun)$/,
  /^(month|mm|monat|月|월|bulan)$/,
  /^(day|dd|tag|日|일|hari)$/,
];

/** A date in three columns becomes one, in the first of them. A year or a month that is given once holds until the next. */
export function joinDateParts(grid: Grid): Grid {
  const top = grid.rows.slice(0, 100);
  const start = top.findIndex((row, position) => partsUnder(row, top[position + 1]));
  const header = top[start];
  const columns = header && partsUnder(header, top[start + 1]);
  if (!columns) return grid;
  const [yearAt = 0, monthAt = 0, dayAt = 0] = columns;
  const withDate = (row: GridRow, date: string): GridRow => ({
    ...row,
    cells: row.cells.map((cell, column) => (column === yearAt ? date : columns.includes(column) ? "" : cell)),
  });
  let [year, month] = ["", ""];
  const rows = grid.rows.map((row, position) => {
    if (position >= start && row.cells.join() === header.cells.join()) return withDate(row, "Date");
    const [ownYear, ownMonth, day = ""] = [yearAt, monthAt, dayAt].map((column) => row.cells[column]?.trim());
    if (position < start || !/^\d\d?$/.test(day)) return row;
    [year, month] = [ownYear || year, ownMonth || month];
    return withDate(row, `${year}-${month}-${day}`);
  });
  return { ...grid, rows };
}

/** The columns of the year, the month and the day: each named, or one name for a date over all three. */
function partsUnder({ cells }: GridRow, next: GridRow | undefined): number[] | null {
  if (!next?.cells.slice(0, 12).some((cell) => /^ ?\d{3,4} ?$/.test(cell))) return null;
  const names = cells.slice(0, 12).map((cell) => foldHeader(cell.slice(0, 40)));
  const named = PARTS.map((part) => names.findIndex((name) => part.test(name)));
  if (!named.includes(-1)) return names.includes("date") ? null : named;
  const first = cells.findIndex(isFilled);
  const spans =
    isNameOf("date", cells[first] ?? "") &&
    !cells.slice(first + 1, first + 3).some(isFilled) &&
    /^\d{4} (\p{L}+|\d\d?) \d\d?$/u.test(
      next.cells
        .slice(first, first + 3)
        .map((cell) => cell.trim())
        .join(" "),
    );
  return spans ? [first, first + 1, first + 2] : null;
}
