import { groupBy } from "../../market/group-by";
import { filledCells, overLimit, type Grid, type GridRow } from "../formats/grid";
import { MAX_WIDE_FIGURES } from "../limits";
import type { Mapping } from "../mapping";
import { fileProblem, fileWarning, type Problem } from "../problem";
import { publishersOf } from "../publishers";
import { readableColumns, type TableKind } from "../table-kinds";
import { isDateLike } from "../values/dates";
import { isNoValue } from "../values/spellings";
import {
  cellOf,
  findDatesAcross,
  findDatesDown,
  findUndated,
  isFigure,
  type DatedBlock,
} from "./dated-block";
import type { FoundTable } from "./found-table";
import { foldHeader } from "./headers";
import { locateColumns } from "./locate-columns";
import { nameSeries, type Series } from "./name-series";
import { shapeFault } from "./sound-rows";
import { isNameOf } from "./vocabulary";

/** The tables that may be wide: the column that their other axis stands for, and the names of their figure. */
export const WIDE_KINDS: Partial<
  Record<TableKind, { key: string; figures: readonly [string, ...string[]] }>
> = {
  prices: { key: "id", figures: ["price"] },
  volumes: { key: "id", figures: ["volume"] },
  fx: { key: "currency", figures: ["rate", "per_usd", "usd_per"] },
};

export const SHAPE_QUESTION = {
  key: "shape",
  choices: [
    ["rows", "A row for each figure"],
    ["lines", "A column for each line or currency"],
    ["dates", "A column for each date"],
  ],
} as const;

interface Wide {
  kind: TableKind;
  block: DatedBlock;
  series: Series[];
}

/** A table with a column for each line or each date, if that is what the sheet holds. */
export function findWide(
  kind: TableKind,
  { rows }: Grid,
  { map = {}, set = {}, answers = {} }: Mapping,
): Wide | null {
  const { key, figures } = WIDE_KINDS[kind] ?? {};
  const { shape } = answers;
  if (!key || !figures || shape === "rows") return null;
  const means = (column: string, text: string): boolean =>
    text !== "" &&
    (map[column] ? foldHeader(map[column]) === foldHeader(text) : isNameOf(column, text, { kind }));
  const isKey = (text: string): boolean =>
    means(key, text) ||
    (kind === "fx" ? ["base_currency", "quote_currency"] : ["isin", "sedol"]).some((column) =>
      means(column, text),
    );
  const isOwnField = (text: string): boolean => figures.some((figure) => means(figure, text));
  const isLong = ({ cells }: GridRow): boolean =>
    cells.length < 200 &&
    cells.some(
      (cell) => isKey(cell.trim()) && cells.some((other) => other !== cell && isOwnField(other.trim())),
    );
  const headerRow = Number(answers.header) || undefined;

  const down = shape === "dates" ? null : findDatesDown(rows, headerRow);
  const blocks = [
    () => down,
    () =>
      shape === "lines" || (down && down.body.length > 1) ? null : findDatesAcross(rows, isKey, headerRow),
    () => (kind === "fx" && !down ? findUndated(rows) : null),
  ];
  for (const find of blocks) {
    const block = find();
    if (!block) continue;
    const [above, last] = [block.turned?.titles ?? block.head, block.head.at(-1)];
    // A header that has a column for the key is that of a table with a row for each figure.
    const hasKeyColumn =
      !block.turned &&
      last?.cells.some(
        (cell, at) => isKey(cell.trim()) && !block.dateColumns.includes(at) && !/^[A-Z]{1,4}$/.test(cell),
      );
    if (!shape && (hasKeyColumn || above.some(isLong))) continue;
    const series = nameSeries(block, kind === "fx", isOwnField);
    const named = series.filter((one) => one.key && hasFigures(block, one));
    if (named.length === 0) continue;
    const hasWords =
      kind !== "fx" &&
      series.some((one) => one.key && !one.field && !hasFigures(block, one) && hasValues(block, one));
    const dates = block.body
      .slice(0, 200)
      .map((row) => cellOf(row, block.dateColumns[0] ?? 0))
      .filter(Boolean);
    const isSure =
      !(hasWords && named.length < 3) &&
      named.filter(({ doubtful }) => doubtful).length * 2 < named.length &&
      new Set(dates).size * 2 > dates.length;
    if (
      shape ||
      ((isSure || block.dateColumns.length === 0) &&
        !(key in set && named.length === 1 && named[0]?.doubtful))
    )
      return { kind, block, series };
  }
  return null;
}

const hasFigures = ({ body }: DatedBlock, { column }: Series): boolean =>
  body.some((row) => isFigure(cellOf(row, column)));

/** The same figures with a row for each, under a header that the rest of the reader knows. A cell with no value gives no row. */
export function lengthen(
  file: string,
  grid: Grid,
  { kind, block, series }: Wide,
  mapping: Mapping,
): FoundTable {
  const { key = "", figures: [figure] = [""] } = WIDE_KINDS[kind] ?? {};
  const { head, dateColumns, turned } = block;
  const last = turned?.header ?? (head.at(-1) as GridRow);
  const problems = layoutProblems(file, grid, block, series);
  const hasFields = series.some(({ key: own, field }) => own && field);
  // Words under a word, such as "Remarks", are no line's figures.
  const isRemark = (one: Series): boolean => one.doubtful === true && !hasFigures(block, one);
  const named = series.filter(
    (one) => one.key && (one.field || !hasFields) && hasValues(block, one) && !isRemark(one),
  );
  const lost = series.filter(
    (one) =>
      !named.includes(one) &&
      one.title &&
      (!one.key || isRemark(one) || (hasFields && !one.field)) &&
      !/^(unnamed.*|no\.?|#)$/i.test(one.title),
  );
  if (lost.length > 0) {
    const titles = lost.slice(0, 20).map(({ title }) => JSON.stringify(title.slice(0, 40)));
    const what = turned ? "row" : "column";
    problems.push(
      fileWarning(
        file,
        `${lost.length === 1 ? `this ${what} was` : `these ${lost.length} ${what}s were`} left out, as naming no ${kind === "fx" ? "currency" : "line and figure"}: ${titles.join(", ")}${lost.length > titles.length ? ", …" : ""}`,
        { row: last.row },
      ),
    );
  }

  const fields = hasFields ? [...new Set(named.map(({ field = "" }) => field))] : [figure];
  const publishers = [
    ...new Set([
      ...named.flatMap(({ publisher }) => publisher ?? []),
      ...publishersOf([
        ...fields,
        ...(kind === "fx" ? named.map(({ title }) => title) : []),
        ...head.slice(-14).map((row) => cellOf(row, dateColumns[0] ?? 0)),
      ]),
    ]),
  ];
  const map = Object.fromEntries(
    Object.entries(mapping.map ?? {}).filter(([column]) => hasFields && column !== key && column !== "date"),
  );
  const { located } = locateColumns(
    file,
    { row: last.row, cells: fields },
    readableColumns(kind),
    { map },
    { kind, publishers },
  );
  const used = fields.filter((_, at) =>
    located.some(({ source, name }) => source === at && name !== "date" && name !== key),
  );
  const fixed = [
    key,
    ...(dateColumns.length > 0 ? ["date"] : []),
    ...(kind === "prices" && named.some(({ currency }) => currency) ? ["currency"] : []),
  ];

  const rows: GridRow[] = [];
  const dateColumnOf = ({ column }: Series): number =>
    dateColumns.findLast((at) => at < column) ?? dateColumns[0] ?? -1;
  // With no fields, two columns for one line stay two, and are found to be duplicates.
  const lines = [
    ...groupBy(named, (one) => (hasFields ? `${one.key} ${dateColumnOf(one)}` : one.column)).values(),
  ].flatMap((group) => {
    const columns = used.map((field) => group.filter((one) => (one.field ?? figure) === field));
    return Array.from(
      { length: Math.max(used.length === 0 ? 1 : 0, ...columns.map(({ length }) => length)) },
      (_, copy) => {
        const own = columns.map((same) => same[copy]);
        const first = own.find(Boolean) ?? (group[0] as Series);
        return {
          own,
          first,
          dateAt: dateColumnOf(first),
          under: { header: first.title, units: first.units },
        };
      },
    );
  });
  const repeats = new Set(head.slice(-14).map((row) => filledCells(row).join()));
  for (const row of block.body) {
    if (
      dateColumns.length > 0 &&
      !isDateLike(cellOf(row, dateColumns[0] ?? 0), true) &&
      repeats.has(filledCells(row).join())
    )
      continue;
    for (const { own, first, dateAt, under } of lines) {
      const values = own.map((one) => (one ? cellOf(row, one.column) : ""));
      if (used.length > 0 && values.every((value) => value === "" || isNoValue(value, false))) continue;
      const cells = [first.key ?? "", cellOf(row, dateAt), first.currency ?? ""]
        .slice(0, fixed.length)
        .concat(values);
      if (
        rows.push({
          row: turned?.rows[first.column] ?? row.row,
          cells,
          under: turned ? { ...under, header: cellOf(row, 0) } : under,
        }) > MAX_WIDE_FIGURES
      )
        throw overLimit(
          `it has more than ${MAX_WIDE_FIGURES.toLocaleString("en-GB")} figures in a wide table`,
        );
    }
  }
  return {
    grid: { ...grid, rows },
    titles: turned?.titles ?? head.filter((row) => filledCells(row).length === 1 && row !== last),
    footers: turned ? [] : block.foot,
    header: { row: last.row, cells: [...fixed, ...used, ...fields.filter((field) => !used.includes(field))] },
    rows,
    options: [{ ...SHAPE_QUESTION, chosen: turned ? "dates" : "lines" }],
    problems,
    wide: { publishers, map, series: lines.length },
  };
}

const hasValues = ({ body }: DatedBlock, { column }: Series): boolean =>
  body.some((row) => cellOf(row, column) !== "" && !isNoValue(cellOf(row, column), false));

/** Rows that do not line up with the header would give one line's figure to another. */
function layoutProblems(
  file: string,
  grid: Grid,
  { head, body, foot, turned }: DatedBlock,
  series: readonly Series[],
): Problem[] {
  const header = turned?.header ?? (head.at(-1) as GridRow);
  const lineRows = new Set(turned?.rows.slice(1));
  const rows = turned ? grid.rows.filter(({ row }) => lineRows.has(row)) : body;
  const width = turned
    ? header.cells.findLastIndex((cell) => cell.trim()) + 1
    : (series.findLast(({ title }) => title)?.column ?? 0) + 1;
  const isDelimited = grid.separator !== undefined;
  const faults = rows.flatMap((row) => {
    const fault = shapeFault(
      row,
      Math.max(width, header.cells.findLastIndex((cell) => cell.trim()) + 1),
      isDelimited,
    );
    return fault ? fileProblem(file, fault, { row: row.row }) : [];
  });
  const [first] = foot;
  if (!first) return faults;
  const what = turned
    ? "the columns after the last date were left out"
    : `${foot.length === 1 ? "was" : `with ${foot.length - 1} more after it, was`} left out as a footer`;
  return [
    ...faults,
    fileWarning(file, what, {
      row: turned?.header.row ?? first.row,
      value: filledCells(first).join(", ").slice(0, 80),
    }),
  ];
}
