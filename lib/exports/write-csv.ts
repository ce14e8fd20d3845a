import Papa from "papaparse";
import type { Sheet } from "./sheet";

const FORMULA_START = /^[=+\-@\t\r]/;

/** With CRLF line ends. Text that a spreadsheet would run as a formula gets a leading apostrophe. */
export function csvText({ columns, rows }: Sheet): string {
  const guarded = rows.map((row) =>
    row.map((cell, position) =>
      cell && columns[position]?.type === "text" && FORMULA_START.test(cell) ? `'${cell}` : cell,
    ),
  );
  // Some spreadsheets split on semicolons too, which would start a new cell in the middle of a name.
  const quotes = (cell: unknown): boolean => typeof cell === "string" && /[;\t]/.test(cell);
  return `${Papa.unparse([columns.map(({ name }) => name), ...guarded], { quotes })}\r\n`;
}

export function writeCsv(sheet: Sheet): Buffer {
  return Buffer.from(csvText(sheet));
}
