import type { EarlierLevels, Opening } from "../../history/opening";
import { fileProblem, type Problems } from "../../intake/problem";
import { readTable, type SourceFile } from "../../intake/read-table";
import { VARIANTS } from "../../levels/series";
import { compareIds } from "../../market/compare-ids";
import { day, grouped } from "../../wording/format";
import { LEVEL_COLUMNS } from "../../intake/handover-tables";
import { columnName } from "../../market/column-name";

/** The levels before an opening. One for the day itself must be the one that was given, and is not kept twice. */
export function readEarlier(
  file: SourceFile,
  { indexId, date, levels }: Pick<Opening, "indexId" | "date" | "levels">,
  problems: Problems,
): EarlierLevels {
  const { table, problems: found } = readTable("levels", file);
  for (const problem of found) problems.add(problem);
  const earlier: EarlierLevels = {};
  table.rows.forEach((row, position) => {
    const fault = (column: string, cause: string): void =>
      problems.add(fileProblem(file.name, cause, { row: table.rowNumbers[position], column }));
    const index = row.index ?? indexId;
    const given = Object.hasOwn(levels, index) ? levels[index] : undefined;
    if (!given) return fault("index", `${index} is not an index whose level was given`);
    if (row.date > date)
      return fault("date", `is after the opening on ${day(date)}; load later levels for a parallel run`);
    const figures = VARIANTS.flatMap((variant) => {
      const figure = row[LEVEL_COLUMNS[variant]];
      return figure === undefined ? [] : [[variant, Number(figure)] as const];
    });
    if (row.date < date)
      return void (earlier[index] ??= []).push({ date: row.date, ...Object.fromEntries(figures) });
    // The level that was typed may have more places than a file of published ones.
    for (const [variant, figure] of figures)
      if (Math.abs(figure - given[variant]) > 0.005 + 1e-9)
        fault(
          columnName(LEVEL_COLUMNS[variant]),
          `is ${grouped(figure)} on the day of the opening, whose level is ${grouped(given[variant])}`,
        );
  });
  for (const rows of Object.values(earlier)) rows.sort((a, b) => compareIds(a.date, b.date));
  return earlier;
}
