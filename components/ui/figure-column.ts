import type { Column } from "./data-table";

/** A column of numbers, sorted by their values and shown as `show` spells them. */
export function figureColumn<Row>(
  id: string,
  header: string,
  width: string,
  value: (row: Row) => number | null | undefined,
  show: (value: number) => string,
): Column<Row> {
  const sortBy = (row: Row): number | null => value(row) ?? null;
  return {
    id,
    header,
    width,
    numeric: true,
    sortBy,
    cell(row) {
      const figure = sortBy(row);
      return figure === null ? "–" : show(figure);
    },
  };
}
