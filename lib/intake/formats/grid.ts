import { MAX_CELLS, MAX_COLUMNS } from "../limits";
import { Unreadable } from "../problem";

export interface GridRow {
  row: number;
  cells: string[];
  badQuotes?: boolean;
}

/** A sheet's cells as text, whatever the format. Blank rows are left out, but still counted. */
export interface Grid {
  sheet?: string;
  rows: GridRow[];
  /** Set for delimited text, where a row with too few or too many cells is a fault. */
  separator?: string;
}

export function isFilled(cell: string): boolean {
  return cell.trim() !== "";
}

export function tooManyRows(maxRows: number): Unreadable {
  return new Unreadable(
    `it has more than ${maxRows.toLocaleString("en-GB")} rows, which is the limit; split it, or leave out what the review does not need`,
  );
}

/** Collects a workbook's rows, and gives up as soon as there are too many. */
export class GridBuilder {
  readonly grids: Grid[] = [];
  private cells: string[] = [];
  private row = 0;
  private size = 0;

  constructor(private readonly maxRows: number) {}

  get column(): number {
    return this.cells.length;
  }

  startSheet(sheet: string): void {
    this.endRow();
    this.grids.push({ sheet, rows: [] });
    this.row = 0;
  }

  startRow(row = this.row + 1): void {
    this.endRow();
    this.row = row;
  }

  put(text: string, column = this.cells.length): void {
    if (column >= MAX_COLUMNS) {
      if (!isFilled(text)) return;
      throw new Unreadable(`row ${this.row} has more than ${MAX_COLUMNS} columns, which is the limit`);
    }
    while (this.cells.length < column) this.cells.push("");
    this.cells[column] = text;
  }

  endRow(): void {
    const rows = this.grids.at(-1)?.rows ?? [];
    if (this.cells.some(isFilled)) {
      this.size += this.cells.length;
      if (rows.push({ row: this.row, cells: this.cells }) > this.maxRows + 1 || this.size > MAX_CELLS)
        throw tooManyRows(Math.min(this.maxRows, rows.length - 1));
    }
    this.cells = [];
  }
}

/** A cell that its format says is a number. A fourth decimal place keeps its point from being taken for thousands. */
export function typedNumber(written: string): string {
  const value = Number(written);
  if (written.trim() === "" || !Number.isFinite(value)) return written;
  // Spreadsheets hold fifteen digits, and write out the noise beyond them.
  const text = String(Number.isInteger(value) ? value : Number(value.toPrecision(15)));
  return /^-?[1-9]\d{0,2}\.\d{3}$/.test(text) ? `${text}0` : text;
}
