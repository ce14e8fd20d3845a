import { dateOfDay, type CalendarDate } from "../market/calendar-date";
import type { SourceFile } from "./mapping";
import type { CurrencyOf } from "./match-currency";
import { Problems, type Problem } from "./problem";
import { readDailyFigures } from "./read-daily";

/** The closes of some lines on each day that has any price, from files or zips of daily files. */
export function readPriceHistory(
  files: readonly SourceFile[],
  ids: ReadonlySet<string>,
  currencyOf?: CurrencyOf,
): { prices: Map<CalendarDate, Map<string, number>>; problems: Problem[] } {
  const problems = new Problems();
  const figures = readDailyFigures("prices", files, problems, { wanted: ids, currencyOf });
  const prices = new Map([...figures].map(([day, closes]) => [dateOfDay(day), closes]));
  return { prices, problems: problems.list() };
}
