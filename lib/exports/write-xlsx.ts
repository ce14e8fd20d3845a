import writeExcelFile, { type Cell } from "write-excel-file/node";
import type { Sheet, SheetColumn } from "./sheet";

/** Text is written as string cells, which a spreadsheet never evaluates and which keep their leading zeros. */
export function writeXlsx({ columns, rows }: Sheet, title: string): Promise<Buffer> {
  const header = columns.map(({ name, type }): Cell => ({
    value: name,
    fontWeight: "bold",
    align: type === "text" ? "left" : "right",
  }));
  const body = rows.map((row) => columns.map((column, position) => toCell(row[position] ?? null, column)));
  const layout = { sheet: title, columns: columns.map(({ width }) => ({ width })), stickyRowsCount: 1 };
  return writeExcelFile([header, ...body], layout).toBuffer();
}

function toCell(value: string | null, { type, format }: SheetColumn): Cell {
  if (value === null) return null;
  if (type === "number") return { type: Number, value: Number(value), format };
  if (type === "date") return { type: Date, value: new Date(value), format: "yyyy-mm-dd" };
  return { type: String, value, format: "@" };
}
