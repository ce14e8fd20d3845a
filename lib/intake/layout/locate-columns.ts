import { columnName } from "../../market/column-name";
import type { GridRow } from "../formats/grid";
import type { HeaderScore } from "../formats/split-records";
import type { Mapping } from "../mapping";
import { fileProblem, type Problem } from "../problem";
import { type Column } from "../table-kinds";
import { foldHeader, namesOf, parseHeader, type Units } from "./headers";

export type Columns = Readonly<Record<string, Column<unknown>>>;

export interface LocatedColumn extends Column<unknown> {
  field: string;
  name: string;
  /** A position in the row, or the text that stands for every row. */
  source: number | string;
  header?: string;
  units: Units;
  /** Set if it was found by a synonym, and so may turn out to be something else. */
  guessed?: boolean;
}

export function headerScore(
  columns: Columns,
  { map = {}, where = {} }: Mapping,
  also?: (cell: string) => boolean,
): HeaderScore {
  const own = Object.keys(columns).flatMap((field) => namesOf(columnName(field)));
  const known = new Set(
    [...own, ...[...Object.values(map), ...Object.keys(where)].map(foldHeader)].filter(Boolean),
  );
  const names = (cell: string): boolean =>
    cell.length < 80 &&
    (known.has(foldHeader(cell)) || known.has(parseHeader(cell).key) || (also?.(cell) ?? false));
  return (cells) => new Set(cells.filter(names)).size;
}

/** A header that a person chose comes first, then one with the column's own name, then the surest synonym that is still free. */
export function locateColumns(
  file: string,
  header: GridRow,
  columns: Columns,
  { map = {}, set = {} }: Mapping,
): { located: LocatedColumn[]; problems: Problem[] } {
  const headers = header.cells.map((cell) => ({
    text: cell.trim().replace(/\s+/g, " "),
    folded: foldHeader(cell),
    ...parseHeader(cell),
  }));
  const wanted = Object.entries(columns).map(([field, column]) => ({
    ...column,
    field,
    name: columnName(field),
  }));
  const found = new Map<string, LocatedColumn>();
  const problems: Problem[] = [];
  const taken = new Set<number>();
  const matching = (test: (cell: (typeof headers)[number], position: number) => boolean): number[] =>
    headers.flatMap((cell, position) => (cell.text && test(cell, position) ? position : []));

  function take(
    column: (typeof wanted)[number],
    positions: readonly number[],
    how: "chosen" | "named" | "guessed",
  ): boolean {
    const [source] = positions;
    if (source === undefined) return false;
    if (positions.length > 1)
      problems.push(
        fileProblem(file, "more than one header names this column", { row: header.row, column: column.name }),
      );
    const { text, units = {}, folded = "" } = headers[source] ?? {};
    found.set(column.name, {
      ...column,
      source,
      header: text,
      units: namesOf(column.name).includes(folded) ? { percent: units.percent } : units,
      guessed: how === "guessed",
    });
    if (how !== "chosen") taken.add(source);
    return true;
  }

  const open = wanted.filter((column) => {
    const [constant, chosen] = [set[column.name], map[column.name]];
    if (constant !== undefined) found.set(column.name, { ...column, source: constant, units: {} });
    else if (chosen) {
      const exactly = matching(({ text }) => text === chosen.trim());
      if (
        !take(
          column,
          exactly.length > 0 ? exactly : matching(({ folded }) => folded === foldHeader(chosen)),
          "chosen",
        )
      )
        problems.push(
          fileProblem(file, `there is no header ${JSON.stringify(chosen)}`, {
            row: header.row,
            column: column.name,
          }),
        );
    }
    return constant === undefined && chosen === undefined;
  });
  const chosen = new Set([...found.values()].map(({ source }) => source));
  for (const column of open)
    take(
      column,
      matching(({ folded }) => folded === foldHeader(column.name)),
      "named",
    );
  for (const column of open.filter(({ name }) => !found.has(name))) {
    const free = (position: number): boolean => !taken.has(position) && !chosen.has(position);
    namesOf(column.name).some((name, rank) =>
      take(
        column,
        matching(({ folded, key }, position) => free(position) && (folded === name || key === name)),
        rank === 0 ? "named" : "guessed",
      ),
    );
  }

  // With no other name in the table, "Company" is the name, and not an id that joins lines.
  const [company, name] = [
    found.get("company"),
    open.find((column) => column.name === "name" && column.required),
  ];
  if (
    company &&
    name &&
    !found.has("name") &&
    map.company === undefined &&
    typeof company.source === "number" &&
    company.header !== "company"
  ) {
    found.delete("company");
    take(name, [company.source], "guessed");
  }
  return { located: wanted.flatMap(({ name: key }) => found.get(key) ?? []), problems };
}
