import { isFilled, type GridRow } from "../formats/grid";
import { fileWarning, type Problem } from "../problem";
import type { TableKind } from "../table-kinds";
import { parseQuotation } from "../values/quotations";
import { isNoValue } from "../values/spellings";
import type { FoundTable } from "./found-table";
import { tidyHeader } from "./headers";
import { LISTS_OF_MEMBERS } from "./labelled-block";
import type { LocatedColumn } from "./locate-columns";

const OF_LINES = ["securities", "listings", "market"] as const;

/** For a column that was not found, headers that may well hold it. Without it a figure is wrong, and not missing. */
const LOOKALIKES: readonly [kinds: readonly TableKind[], columns: readonly string[], header: RegExp][] = [
  [[...OF_LINES], ["free_float"], /float|流通|浮動|유동/i],
  [[...OF_LINES], ["foreign_limit"], /foreign.*(limit|cap)|\bfol\b|외국인.*한도/i],
  [["holdings", "constituents"], ["investability", "free_float"], /float|investab|inclusion|流通|浮動|유동/i],
  [["holdings", "constituents"], ["capping_factor"], /factor|coefficient|capping/i],
  [["dividends"], ["withholding"], /tax|withh/i],
  [["prices", "dividends", "events", "actions"], ["currency"], /currency|ccy|crncy|währung/i],
  [
    ["prices", "volumes", "fx", "dividends", ...OF_LINES],
    ["unit"],
    /\bunits?\b|multipl|\bscal(e|ing)\b|[单單単]位|단위/i,
  ],
];
const GONE = /^(exclu[ds]\w*|delet\w*|remov\w*|dropped|out|former|제외|편출|除外|剔除)$/i;

/** Warns of what is not read although it could bear on a figure, and of what is read although a person cannot see it. */
export function leftOutWarnings(
  kind: TableKind,
  file: string,
  { header, grid, wide }: FoundTable,
  rows: readonly GridRow[],
  located: readonly LocatedColumn[],
  declined: (column: string) => boolean,
): Problem[] {
  const unused = header.cells.flatMap((cell, at) =>
    isFilled(cell) && !located.some(({ source }) => source === at)
      ? { at, text: tidyHeader(cell.slice(0, 200)) }
      : [],
  );
  const valuesOf = (at: number): string[] =>
    rows
      .slice(0, 5000)
      .map(({ cells }) => cells[at]?.trim() ?? "")
      .filter((cell) => cell && !isNoValue(cell, false));
  const warnings = lookalikes(
    kind,
    unused.map(({ text }) => text),
    (column) => declined(column) || located.some(({ name }) => name === column),
  )
    .filter(({ text }) => valuesOf(unused.find((other) => other.text === text)?.at ?? -1).length > 0)
    .map(({ text, column }) =>
      fileWarning(file, `${JSON.stringify(text)} was left out; if it holds this column, say so`, {
        row: header.row,
        column,
      }),
    );

  for (const { at, text } of LISTS_OF_MEMBERS.includes(kind) ? unused : []) {
    const row = rows.find(({ cells }) => GONE.test(cells[at]?.trim() ?? ""));
    if (row)
      warnings.push(
        fileWarning(
          file,
          `is read as a member, although ${JSON.stringify(text)} marks it otherwise; keep only the rows that you mean`,
          { row: row.row, value: row.cells[at] },
        ),
      );
  }

  const hidden = [...new Set(rows.filter(({ row }) => grid.hidden?.rows.has(row)).map(({ row }) => row))];
  if (hidden.length > 0)
    warnings.push(
      fileWarning(
        file,
        `${hidden.length === 1 ? "is" : `and ${hidden.length - 1} more are`} hidden in the workbook, and read like any other`,
        { row: hidden[0] },
      ),
    );
  for (const { name, source } of wide ? [] : located)
    if (typeof source === "number" && grid.hidden?.columns.has(source))
      warnings.push(
        fileWarning(file, "is hidden in the workbook, and read like any other", {
          row: header.row,
          column: name,
        }),
      );
  if (wide && grid.hidden?.columns.size)
    warnings.push(fileWarning(file, "its hidden columns are read like any other"));
  return warnings;
}

/** Those of some headers that may hold a column which is not `settled`. */
export function lookalikes(
  kind: TableKind,
  headers: readonly string[],
  settled: (column: string) => boolean,
): { text: string; column: string }[] {
  return headers.flatMap((text) => {
    const [, [column] = []] =
      LOOKALIKES.find(([kinds, , pattern]) => kinds.includes(kind) && pattern.test(text)) ?? [];
    const isOpen = LOOKALIKES.some(
      ([kinds, columns]) => kinds.includes(kind) && columns[0] === column && !columns.some(settled),
    );
    return column && isOpen && !(kind === "fx" && parseQuotation(text)) ? { text, column } : [];
  });
}
