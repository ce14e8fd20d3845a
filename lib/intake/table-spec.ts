import * as cell from "./cells";

export interface Column<Value> {
  read: cell.CellReader<Value>;
  /** `column`: the header must be there, and a blank cell gets a warning. `value`: no cell may be blank. */
  required?: "column" | "value";
}

export interface TableSpec<Row> {
  columns: { [Field in keyof Row]-?: Column<NonNullable<Row[Field]>> };
  /** No two rows may agree in all of these. */
  key: (keyof Row & string)[];
  defaults?: (row: Row) => Partial<Row>;
  /** Finds a contradiction between cells. */
  check?: (row: Row) => { field: keyof Row & string; cause: string } | null;
}
