import { MAX_CELLS } from "../limits";
import { Unreadable } from "../problem";
import type { Units } from "../values/units";

export interface GridRow {
  row: number;
  cells: string[];
  badQuotes?: boolean;
  /** Where the row was made from one cell of a wide table: what stood over that cell, and the units given there. */
  under?: { header: string; units: Units };
}

/** A sheet's cells as text, whatever the format. Blank rows are left out, but still counted. */
export interface Grid {
  sheet?: string;
  rows: GridRow[];
  /** Set for delimited text, where a row with too few or too many cells is a fault. */
  separator?: string;
  /** What a person does not see on opening the workbook. Columns count from zero. */
  hidden?: { rows: Set<number>; columns: Set<number> };
  /** Set if the workbook counts its days from 1904. */
  from1904?: boolean;
}

/** The most that a sheet may have. */
export interface Bounds {
  rows: number;
  columns: number;
}

/** A block of cells that show as one. Rows count from one and columns from zero, and both ends are in it. */
export interface Merge {
  top: number;
  bottom: number;
  left: number;
}

export function isFilled(cell: string): boolean {
  return cell.trim() !== "";
}

export function filledCells({ cells }: GridRow): string[] {
  return cells.filter(isFilled).map((cell) => cell.trim());
}

export function tooManyRows(maxRows: number): Unreadable {
  return overLimit(`it has more than ${maxRows.toLocaleString("en-GB")} rows`);
}

export function tooManyCells(): Unreadable {
  return overLimit(`it has more than ${MAX_CELLS.toLocaleString("en-GB")} cells`);
}

export function tooManyColumns(row: number, maxColumns: number): Unreadable {
  return overLimit(`row ${row} has more than ${maxColumns.toLocaleString("en-GB")} columns`);
}

export function overLimit(fact: string): Unreadable {
  return new Unreadable(`${fact}, which is the limit; split it, or leave out what is not needed`);
}

/** Collects a workbook's rows, and gives up as soon as there are too many. */
export class GridBuilder {
  readonly grids: Grid[] = [];
  private cells: string[] = [];
  private merges: Merge[] = [];
  private size = 0;
  row = 0;

  constructor(readonly bounds: Bounds) {}

  get column(): number {
    return this.cells.length;
  }

  startSheet(sheet: string, from1904 = false): void {
    this.endSheet();
    this.grids.push({ sheet, rows: [], hidden: { rows: new Set(), columns: new Set() }, from1904 });
    this.row = 0;
  }

  startRow(row = this.row + 1): void {
    this.endRow();
    this.row = row;
  }

  put(text: string, column = this.cells.length): void {
    if (column >= this.bounds.columns) {
      if (!isFilled(text)) return;
      throw tooManyColumns(this.row, this.bounds.columns);
    }
    while (this.cells.length < column) this.cells.push("");
    this.cells[column] = text;
  }

  hideRow(row = this.row): void {
    this.grids.at(-1)?.hidden?.rows.add(row);
  }

  hideColumns(first: number, last: number): void {
    for (let column = Math.max(first, 0); column <= last && column < this.bounds.columns; column++)
      this.grids.at(-1)?.hidden?.columns.add(column);
  }

  merge(merge: Merge): void {
    if (merge.bottom > merge.top) this.merges.push(merge);
  }

  /** A merged cell belongs to every row that it covers. Across, it stays in its first column, as a title does. */
  endSheet(): void {
    this.endRow();
    const rows = this.grids.at(-1)?.rows ?? [];
    const positions = new Map(this.merges.length > 0 ? rows.map(({ row }, at) => [row, at]) : []);
    for (const { top, bottom, left } of this.merges.splice(0)) {
      const first = positions.get(top) ?? rows.length;
      const text = rows[first]?.cells[left] ?? "";
      for (let at = first + 1, below; text && (below = rows[at]) && below.row <= bottom; at++) {
        this.grow(Math.max(1, left - below.cells.length));
        while (below.cells.length < left) below.cells.push("");
        below.cells[left] = text;
      }
    }
  }

  private endRow(): void {
    const rows = this.grids.at(-1)?.rows ?? [];
    if (this.cells.some(isFilled)) {
      this.grow(this.cells.length);
      if (rows.push({ row: this.row, cells: this.cells }) > this.bounds.rows + 1)
        throw tooManyRows(this.bounds.rows);
    }
    this.cells = [];
  }

  private grow(cells: number): void {
    if ((this.size += cells) > MAX_CELLS) throw tooManyCells();
  }
}
