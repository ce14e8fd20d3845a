import { countListings } from "../../engine/weighting/duplicate-listings";
import { fileProblem, type Problems } from "../../intake/problem";
import { readTable, type SourceFile } from "../../intake/read-table";
import { isOneDay, type ConstituentRow } from "../../intake/handover-tables";
import type { CalendarDate } from "../../market/calendar-date";
import type { Closes } from "../../market/closes";
import { columnName } from "../../market/column-name";
import type { HeldLine } from "../../market/composition";
import type { Line, Securities } from "../../market/line";
import type { MarketDay } from "../../market/market-at";
import type { Rulebook } from "../../rulebook/rulebook";
import { day } from "../../wording/format";

/** What the rows of an opening are read against. */
export interface Setting {
  rulebook: Rulebook;
  date: CalendarDate;
  country?: string;
  /** The daily data, from which levels are calculated. */
  closes: Closes;
  market: MarketDay;
  problems: Problems;
}

interface Described {
  row: ConstituentRow;
  line: Line & Required<Pick<Line, "price" | "shares">>;
  priceDate: CalendarDate;
  perUsd: string;
  fault: (field: string, cause: string) => never[];
}

export function readMembers(
  file: SourceFile,
  setting: Setting,
): { held: HeldLine[]; described: Line[]; columns: string[] } {
  const { valuation, selection } = setting.rulebook;
  const { rows, columns } = describeRows(file, setting);
  const factor = columns.includes("investability") ? "investability" : "freeFloat";
  const needsSegment = selection.method === "size-bands" || selection.method === "size-segments";
  const listings = valuation?.duplicateListings ? countListings(rows.map(({ line }) => line)) : undefined;
  const held = rows.flatMap(({ row, line, priceDate, perUsd, fault }): HeldLine | never[] => {
    const { shares, segment, cappingFactor = "1" } = row;
    const investability = columns.includes(columnName(factor)) ? row[factor] : "1";
    if (shares === undefined) return fault("shares", "is needed: give the shares that the index holds");
    if (!investability || investability === "0") return fault(factor, "must be more than zero for a member");
    if (needsSegment && !segment) return fault("segment", "is needed, because this index has size segments");
    const { id, company, name, isin = null, sedol = null, country, listedIn, currency, price, icb } = line;
    const count = listings?.get(company) ?? 1;
    return {
      ...{ id, company, name, isin, sedol, country, listedIn, currency, icb, segment },
      ...{ price, priceDate, perUsd, shares, investability, cappingFactor },
      listings: count > 1 ? count : undefined,
    };
  });
  return { held, columns, described: rows.map(({ line }) => line) };
}

/** In the order of the file. A reserve has no holding, so an investability in its row stands for its float. */
export function readReserve(file: SourceFile, members: readonly HeldLine[], setting: Setting): Line[] {
  const held = new Set(members.map(({ company }) => company));
  return describeRows(file, setting).rows.flatMap(({ row, line, fault }): Line | never[] => {
    if (held.has(line.company)) return fault("id", "is of a member, so it cannot be a reserve");
    return { ...line, freeFloat: line.freeFloat ?? row.investability };
  });
}

/** It has a column only where every line has a value, since a blank would undo what the market knows. */
export function securitiesOf(lines: Line[]): Securities {
  const fields = new Set(lines.flatMap((line) => Object.keys(line) as (keyof Line)[]));
  const columns = [...fields].filter((field) => lines.every((line) => line[field] !== undefined));
  return { lines, columns: columns.map(columnName).sort() };
}

/** Whatever a row leaves out comes from what is known of its line on the day. */
function describeRows(file: SourceFile, setting: Setting): { rows: Described[]; columns: string[] } {
  const { date, closes, market, problems } = setting;
  const { table, problems: found } = readTable("constituents", file, {}, date);
  for (const problem of found) problems.add(problem);
  // A file may hold many days, as one that is kept for a parallel run does.
  const whole = isOneDay(table.rows);
  const numbered = table.rows
    .map((row, position) => ({ row, number: table.rowNumbers[position] }))
    .filter(({ row }) => whole || (row.date ?? date) === date);
  if (numbered.length === 0 && found.length === 0)
    problems.add(fileProblem(file.name, `has no line for ${day(date)}`));

  const rows = numbered.flatMap(({ row, number }): Described | never[] => {
    const { id } = row;
    const fault: Described["fault"] = (field, cause) => {
      problems.add(fileProblem(file.name, `${cause} (${id})`, { row: number, column: columnName(field) }));
      return [];
    };
    const { investability: _, cappingFactor: __, segment: ___, date: ____, ...own } = row;
    const known = { ...market.line(id), ...own };
    const { name = id, company = id, securityType = "ordinary", currency, shares } = known;
    const { country = setting.country, listedIn = country } = known;
    const close = row.price
      ? { value: row.price, date: row.date ?? date }
      : (closes.price(id) ?? market.price(id));
    if (row.date && row.date > date) return fault("date", `is after the opening on ${day(date)}`);
    if (!currency) return fault("currency", "is needed, because no other data describes this line");
    if (!country || !listedIn) return fault("country", "is needed, in the file or under Country in the form");
    if (!shares) return fault("shares", "is needed");
    if (!close) return fault("price", `is needed, because no close is loaded by ${day(date)}`);
    const perUsd = closes.rate(currency)?.value;
    if (!perUsd) return fault("currency", `no rate for ${currency} is loaded on or before ${day(date)}`);
    const line = { ...known, name, company, securityType, country, listedIn, currency, shares };
    return { row, line: { ...line, price: close.value }, priceDate: close.date, perUsd, fault };
  });
  return { rows, columns: table.columns };
}
