import writeExcelFile, { type Cell } from "write-excel-file/node";
import type { Sheet, SheetColumn } from "./sheet";

/** Text is written as string cells, which a spreadsheet never evaluates and which keep their leading zeros. */
export function writeXlsx(sheet: Sheet, title: string): Promise<Buffer> {
  return writeWorkbook([[title, sheet]]);
}

export function writeWorkbook(tabs: readonly [title: string, sheet: Sheet][]): Promise<Buffer> {
  return writeExcelFile(
    tabs.map(([title, sheet]) => ({
      data: cellsOf(sheet),
      sheet: title,
      columns: sheet.columns.map(({ width }) => ({ width })),
      stickyRowsCount: 1,
    })),
  ).toBuffer();
}

function cellsOf({ columns, rows }: Sheet): Cell[][] {
  const header = columns.map(({ name, type }): Cell => ({
    value: name,
    fontWeight: "bold",
    align: type === "text" ? "left" : "right",
  }));
  const body = rows.map((row) => columns.map((column, position) => toCell(row[position] ?? null, column)));
  return [header, ...body];
}

function toCell(value: string | null, { type, format }: SheetColumn): Cell {
  if (value === null) return null;
  if (type === "number") return { type: Number, value: Number(value), format };
  if (type === "date") return { type: Date, value: new Date(value), format: "yyyy-mm-dd" };
  return { type: String, value, format: "@" };
}
