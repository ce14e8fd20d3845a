import Papa from "papaparse";
import type { SourceFile } from "../../intake/read-table";
import type { CalendarDate } from "../../market/calendar-date";
import { priceAfter, sharesAfter, type CorporateAction } from "../../market/corporate-action";
import { csv } from "./made-up-market";

/** A made-up file of prices, and perhaps shares, as it would read on a day after some actions. */
export function afterActions(
  { name, bytes }: SourceFile,
  actions: readonly CorporateAction[],
  date: CalendarDate,
): SourceFile {
  const { data } = Papa.parse<Record<string, string>>(new TextDecoder().decode(bytes), {
    header: true,
    skipEmptyLines: true,
  });
  const rows = data.map((row) => {
    const own = actions.filter(({ id, exDate }) => id === row.id && exDate <= date);
    if (own.length === 0) return row;
    const price = Math.round(Number(priceAfter(row.price ?? "0", own)));
    return { ...row, price, ...(row.shares && { shares: sharesAfter(row.shares, own) }) };
  });
  return csv(name, rows);
}
