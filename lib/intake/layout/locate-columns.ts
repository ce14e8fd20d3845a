import { columnName } from "../../market/column-name";
import { OWN_FIELD } from "../../market/own-columns";
import { isFraction, notNegative, number, positive } from "../cells";
import type { GridRow } from "../formats/grid";
import type { HeaderScore } from "../formats/split-records";
import type { Mapping } from "../mapping";
import { fileProblem, type Problem } from "../problem";
import type { Column } from "../table-spec";
import { rescales, type Units } from "../values/units";
import { foldHeader, LONGEST_HEADER, parseHeader, tidyHeader } from "./headers";
import { impliedUnits, namesOf, type Vocabulary } from "./vocabulary";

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
  /** What the header that a person chose has in brackets, if that is no unit that we know. */
  remark?: string;
  /** Where it came from, if from no header. */
  note?: string;
  /** Set if it counts lots, and another column gives their size. */
  lotsByRow?: boolean;
}

export const COUNTS = ["shares", "volume", "unlisted_votes"];
export const AMOUNTS = ["price", "market_cap", "amount"];

export function headerScore(columns: Columns, { map = {}, where = {} }: Mapping, kind?: string): HeaderScore {
  const own = Object.keys(columns).flatMap((field) => namesOf(columnName(field), { kind }));
  const known = new Set(
    [...own, ...[...Object.values(map), ...Object.keys(where)].map(foldHeader)].filter(Boolean),
  );
  const names = (cell: string): boolean =>
    cell.length <= LONGEST_HEADER &&
    /\p{L}/u.test(cell) &&
    parseHeader(cell).readings.some(({ key }) => known.has(key));
  return (cells) => new Set(cells.filter(names)).size;
}

/** "Float shares" is no fraction, "Volume (USD)" no count, and "Price %" no price. */
export function suits(
  { name, field, read }: Pick<LocatedColumn, "name" | "field" | "read">,
  units: Units,
): boolean {
  if (read === number && field.startsWith(OWN_FIELD)) return true;
  if (isFraction(read)) return !rescales(units) && !units.of;
  if (COUNTS.includes(name)) return units.of !== "money" && !units.percent;
  if (AMOUNTS.includes(name)) return (units.of !== "shares" || units.per !== undefined) && !units.percent;
  return read === positive || read === notNegative ? units.of !== "shares" : !units.of && !rescales(units);
}

/** A header that a person chose comes first, then one with the column's own name, then the surest synonym that is still free. */
export function locateColumns(
  file: string,
  header: GridRow,
  columns: Columns,
  { map = {}, set = {} }: Mapping,
  vocabulary: Vocabulary = {},
): { located: LocatedColumn[]; problems: Problem[] } {
  const headers = header.cells.map((cell) => ({ text: tidyHeader(cell), ...parseHeader(tidyHeader(cell)) }));
  const wanted = Object.entries(columns).map(([field, column]) => ({
    ...column,
    field,
    name: columnName(field),
  }));
  type Wanted = (typeof wanted)[number];
  const found = new Map<string, LocatedColumn>();
  const problems: Problem[] = [];
  const taken = new Set<number>();
  const matching = (test: (cell: (typeof headers)[number], position: number) => boolean): number[] =>
    headers.flatMap((cell, position) => (cell.text && test(cell, position) ? position : []));
  const named = (column: Wanted, name: string, whole: boolean): number[] =>
    matching(
      ({ text, readings }) =>
        (!whole || foldHeader(text) === name) &&
        readings.some(({ key, units }) => key === name && suits(column, units)),
    );

  function take(column: Wanted, positions: readonly number[], how: "chosen" | "named" | "guessed"): boolean {
    const [source = -1] = positions;
    const cell = headers[source];
    if (!cell) return false;
    if (positions.length > 1)
      problems.push(
        fileProblem(
          file,
          `more than one header names this column: ${positions
            .slice(0, 5)
            .map((at) => JSON.stringify(headers[at]?.text))
            .join(", ")}`,
          { row: header.row, column: column.name },
        ),
      );
    const names = namesOf(column.name, vocabulary);
    const known = cell.readings.find(({ key }) => names.includes(key));
    const stated = known?.units ?? cell.units;
    const implied = rescales(stated) ? {} : impliedUnits(known?.key ?? foldHeader(cell.text), vocabulary);
    found.set(column.name, {
      ...column,
      source,
      header: cell.text,
      units: { ...implied, ...stated, percent: stated.percent ?? implied.percent },
      guessed: how === "guessed",
      ...(!known && !rescales(stated) && { remark: cell.remark }),
    });
    if (how !== "chosen") taken.add(source);
    return true;
  }

  const open = wanted.filter((column) => {
    const [constant, chosen] = [set[column.name], map[column.name]];
    if (constant !== undefined) found.set(column.name, { ...column, source: constant, units: {} });
    else if (
      chosen &&
      !take(
        column,
        matching(({ text }) => text === chosen.trim()),
        "chosen",
      ) &&
      !take(
        column,
        matching(({ text }) => foldHeader(text) === foldHeader(chosen)),
        "chosen",
      ) &&
      !take(
        column,
        matching(({ readings }) => readings.some(({ key }) => key === foldHeader(chosen))),
        "chosen",
      )
    )
      problems.push(
        fileProblem(file, `there is no header ${JSON.stringify(chosen)}`, {
          row: header.row,
          column: column.name,
        }),
      );
    return constant === undefined && chosen === undefined;
  });
  const chosen = new Set([...found.values()].map(({ source }) => source));
  for (const column of open) take(column, named(column, foldHeader(column.name), true), "named");
  // A declared column has its header, units and all, before any synonym can.
  for (const column of open.filter(({ field, name }) => field.startsWith(OWN_FIELD) && !found.has(name)))
    take(
      column,
      named(column, foldHeader(column.name), false).filter((position) => !taken.has(position)),
      "named",
    );
  const keys = new Set(headers.flatMap(({ readings }) => readings.map(({ key }) => key)));
  for (const column of open.filter(({ name }) => !found.has(name))) {
    const free = (position: number): boolean => !taken.has(position) && !chosen.has(position);
    namesOf(column.name, vocabulary).some(
      (name, rank) =>
        keys.has(name) &&
        [true, false].some((whole) =>
          take(column, named(column, name, whole).filter(free), rank === 0 ? "named" : "guessed"),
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
