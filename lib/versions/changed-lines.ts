import type { Sheet } from "../exports/sheet";

export interface ChangedLine {
  id: string;
  name: string;
  change: "added" | "removed" | "changed";
  /** For a line that both files have. */
  columns: { column: string; from: string | null; to: string | null }[];
}

type Row = ReadonlyMap<string, string | null>;

function rowsById({ columns, rows }: Sheet): Map<string, Row> {
  const named = rows.map((cells) => new Map(columns.map(({ name }, place) => [name, cells[place] ?? null])));
  return new Map(named.map((row) => [row.get("id") ?? "", row]));
}

/**
 * How one constituent file differs from another: the lines that leave, those that join, and then the others. A
 * column that the earlier file lacks, or leaves blank throughout, is an addition to the format and no change.
 */
export function changedLines(earlier: Sheet, later: Sheet): ChangedLine[] {
  const [before, after] = [rowsById(earlier), rowsById(later)];
  const compared = earlier.columns.filter((_, place) => earlier.rows.some((cells) => cells[place]));
  const line = (
    row: Row,
    change: ChangedLine["change"],
    columns: ChangedLine["columns"] = [],
  ): ChangedLine => ({
    id: row.get("id") ?? "",
    name: row.get("name") ?? "",
    change,
    columns,
  });
  return [
    ...[...before].flatMap(([id, row]) => (after.has(id) ? [] : line(row, "removed"))),
    ...[...after].flatMap(([id, row]) => (before.has(id) ? [] : line(row, "added"))),
    ...[...before].flatMap(([id, row]) => {
      const now = after.get(id);
      const columns = compared
        .map(({ name: column }) => ({ column, from: row.get(column) ?? null, to: now?.get(column) ?? null }))
        .filter(({ from, to }) => from !== to);
      return now && columns.length > 0 ? line(row, "changed", columns) : [];
    }),
  ];
}
