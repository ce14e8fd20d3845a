import type { CalendarDate } from "../market/calendar-date";
import type { Price } from "../market/quote";
import { completeRows } from "./complete-rows";
import { membersOf } from "./formats/open-file";
import type { SourceFile } from "./mapping";
import { fileProblem, Problems, type Problem } from "./problem";
import { readMember } from "./read-table";
import { TABLE_SPECS, type TableSpec } from "./table-kinds";

/** A blank price is a day without one, which the calculation flags itself. */
const DATED: TableSpec<Price> = {
  ...TABLE_SPECS.prices,
  columns: { ...TABLE_SPECS.prices.columns, date: { ...TABLE_SPECS.prices.columns.date, required: "value" } },
};

/** The closes of some lines on each day that has any price, from files or zips of daily files. */
export function readPriceHistory(
  files: readonly SourceFile[],
  ids: ReadonlySet<string>,
): { prices: Map<CalendarDate, Map<string, number>>; problems: Problem[] } {
  const prices = new Map<CalendarDate, Map<string, number>>();
  const problems = new Problems();
  for (const file of files) {
    for (const member of problems.attempt(file.name, () => membersOf(file)) ?? []) {
      const part = readMember("prices", member, file.mapping ?? {}, problems);
      if (!part) break;
      for (const { fields, row } of completeRows(DATED, part, problems)) {
        const { id, date = "", price } = fields as unknown as Price;
        if (price === undefined) continue;
        const day = prices.get(date) ?? new Map<string, number>();
        if (day.has(id))
          problems.add(
            fileProblem(member.name, "is a duplicate: an earlier file has the same id and date", {
              row,
              column: "id",
              value: id,
            }),
          );
        prices.set(date, ids.has(id) ? day.set(id, Number(price)) : day);
      }
    }
  }
  return { prices, problems: problems.list() };
}
