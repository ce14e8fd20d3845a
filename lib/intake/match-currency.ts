import type { CalendarDate } from "../market/calendar-date";
import type { Decimal } from "../market/exact";
import { inUnitsOf } from "../market/line-currency";
import { fileProblem, fileWarning, type Problems } from "./problem";
import type { Table } from "./read-table";

/** The currency in which a line is priced, where that is known. */
export type CurrencyOf = (id: string, date?: CalendarDate) => string | undefined;

/** A row whose file may say what its price or its amount is in. */
export interface Marked {
  id: string;
  currency?: string;
  price?: Decimal;
  amount?: Decimal;
  date?: CalendarDate;
  exDate?: CalendarDate;
}

type Matcher = <Row extends Marked>(marked: Row, file: string, row: number | null) => Row;

/**
 * Brings each figure to its line's currency where the two are units of one, such as pence and pounds. Any other is
 * an error, once for each line. With `warnOfUnknown`, so that it is not taken on trust, a line that is not known is named.
 */
export function currencyMatcher(currencyOf: CurrencyOf, problems: Problems, warnOfUnknown = false): Matcher {
  const refused = new Set<string>();
  let hasWarned = !warnOfUnknown;
  return (marked, file, row) => {
    const { id, currency: given } = marked;
    const column = marked.price === undefined ? "amount" : "price";
    const value = marked[column];
    if (given === undefined || value === undefined) return marked;
    const currency = currencyOf(id, marked.date ?? marked.exDate);
    if (currency === undefined) {
      if (!hasWarned)
        problems.add(
          fileWarning(
            file,
            `no released review has ${id}, so this currency, like that of any other such line, could not be checked`,
            { row, column: "currency", value: given },
          ),
        );
      hasWarned = true;
      return marked;
    }
    const converted = inUnitsOf(currency, value, given);
    if (converted !== null) return currency === given ? marked : { ...marked, currency, [column]: converted };
    if (!refused.has(id))
      problems.add(
        fileProblem(
          file,
          `is in ${given}, but ${id} is priced in ${currency}; give the ${column} in ${currency}`,
          { row, column, value },
        ),
      );
    refused.add(id);
    return marked;
  };
}

/** The same for a whole table, which is left as it was. */
export function inLineCurrencies<Row extends Marked>(
  table: Table<Row>,
  currencyOf: CurrencyOf,
  problems: Problems,
): Table<Row> {
  if (!table.columns.includes("currency")) return table;
  const match = currencyMatcher(currencyOf, problems);
  return {
    ...table,
    rows: table.rows.map((row, at) =>
      match(row, table.rowFiles?.[at] ?? table.file, table.rowNumbers[at] ?? null),
    ),
  };
}

export function currenciesIn(lines: Iterable<{ id: string; currency: string }>): CurrencyOf {
  let known: Map<string, string> | undefined;
  return (id) => (known ??= new Map(Array.from(lines, (line) => [line.id, line.currency]))).get(id);
}
