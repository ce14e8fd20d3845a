import { columnName } from "../../market/column-name";
import type { GridRow } from "../formats/grid";
import { baseName, type Member } from "../formats/open-file";
import type { Mapping } from "../mapping";
import type { Part } from "../part";
import { fileWarning, type Problem } from "../problem";
import { publishersOf } from "../publishers";
import { readableColumns, type TableKind } from "../table-kinds";
import { isNumeric } from "../values/column-readers";
import { parseQuotation, writeQuotation } from "../values/quotations";
import { looksLikeTicker, subjectOfFile } from "../values/tickers";
import type { FoundTable } from "./found-table";
import { tidyHeader } from "./headers";
import { locateColumns, suits, type LocatedColumn } from "./locate-columns";
import { applyNotes } from "./table-notes";
import { unnamedDate } from "./unnamed-date";
import { WIDE_KINDS } from "./wide-table";

interface Chosen extends Pick<Part, "publishers" | "namedByFile" | "quotation"> {
  located: LocatedColumn[];
  problems: Problem[];
}

/** Where each of our columns comes from, and in which units: by its header, or else by its cells, the notes or the file's name. */
export function chooseColumns(
  kind: TableKind,
  member: Member,
  table: FoundTable,
  rows: readonly GridRow[],
  given: Mapping,
): Chosen {
  const { name: file } = member;
  const { header, wide } = table;
  const own = readableColumns(kind, given.declared);
  const publishers = wide?.publishers ?? publishersOf(header.cells.map((cell) => cell.trim()));
  const mapping = wide ? { ...given, map: wide.map } : given;
  const { located, problems } = locateColumns(file, header, own, mapping, { kind, publishers });
  const chosen: Chosen = { located, problems, publishers };
  const find = (name: string): LocatedColumn | undefined => located.find((column) => column.name === name);
  const isOpen = (name: string): boolean => !find(name) && mapping.map?.[name] === undefined;
  const add = (field: string, column: Pick<LocatedColumn, "source" | "header" | "note">): void => {
    const spec = own[field];
    if (spec) located.push({ ...spec, field, name: columnName(field), units: {}, ...column });
  };
  const drop = (name: string): void =>
    void (find(name) && located.splice(located.indexOf(find(name) as LocatedColumn), 1));

  if (find("shares") && own.marketCap) drop("market_cap");
  if (find("investability")) ["free_float", "foreign_limit"].forEach(drop);
  if (kind === "fx" && !wide) {
    const better =
      mapping.map?.currency === undefined &&
      !find("base_currency") &&
      codesOfCurrencies(header, rows, located);
    if (better) drop("currency");
    if (better) add("currency", better);
    const rate = find("per_usd") ?? find("usd_per") ?? find("rate");
    const at = rate
      ? Number(rate.source)
      : header.cells.findIndex(
          (cell, source) =>
            !located.some((column) => column.source === source) &&
            /\bper\b/i.test(cell) &&
            parseQuotation(cell),
        );
    const said = rate && rate.name !== "rate" ? null : parseQuotation(header.cells[at] ?? "");
    if (said?.base ?? said?.quote) chosen.quotation = said ?? undefined;
    if (chosen.quotation && !rate) add("rate", { source: at, header: tidyHeader(header.cells[at] ?? "") });
    if (chosen.quotation && rate) rate.units = {};
  }
  if (own.date && isOpen("date") && !wide) {
    const { column, problem } = unnamedDate(file, located, header, rows);
    if (column) located.push(column);
    if (problem && (column || kind in WIDE_KINDS)) problems.push(problem);
  }

  const key = kind === "dividends" ? "id" : WIDE_KINDS[kind]?.key;
  const { sheet = "" } = table.grid;
  const subject =
    !member.path && looksLikeTicker(sheet) && !/^(SHEET|DATA|PRICE|VOLUME)/.test(sheet) && kind !== "fx"
      ? sheet
      : subjectOfFile(baseName(member));
  const pair = kind === "fx" && !wide ? parseQuotation(subject) : null;
  const constant = find("currency");
  if (
    pair?.base &&
    typeof constant?.source === "string" &&
    [pair.base, pair.quote].includes(constant.source) &&
    [pair.base, pair.quote].includes("USD")
  )
    constant.source = writeQuotation(pair);
  // One figure for each day, and nothing to say whose: the file is named for it.
  const day = (find("date") ?? find("ex_date"))?.source;
  const isSeries =
    typeof day === "number" &&
    new Set(rows.map(({ cells }) => cells[day])).size === rows.length &&
    (rows.length > 1 || member.path !== undefined);
  const isNamed =
    kind === "fx"
      ? pair !== null && !find("base_currency")
      : looksLikeTicker(subject) || (member.path !== undefined && /^[\w.&-]+$/.test(subject));
  if (key && isOpen(key) && isSeries && isNamed && !/^\d{8}$/.test(subject)) {
    const from = `from the ${subject === sheet ? "sheet" : "file"}'s name`;
    add(key, { source: subject, note: from });
    chosen.namedByFile = true;
    if (!member.path)
      problems.push(
        fileWarning(file, `has no header, so it was taken ${from}`, {
          column: key,
          value: subject,
        }),
      );
  }

  problems.push(...applyNotes(file, located, table));
  for (const column of located) {
    if (column.remark && isNumeric(column) && mapping.answers?.[column.name] === undefined)
      problems.push(
        fileWarning(
          file,
          `its header has ${JSON.stringify(column.remark.slice(0, 40))}, which is no unit that is known, so the figures were taken as they stand`,
          { row: header.row, column: column.name },
        ),
      );
    else if (isNumeric(column) && !suits(column, column.units))
      problems.push(
        fileWarning(file, `${JSON.stringify(column.header)} is in units that do not suit this column`, {
          row: header.row,
          column: column.name,
        }),
      );
    if (column.units.lots && find("lot_size")) column.lotsByRow = true;
  }
  return chosen;
}

/** A column of codes is surer than one of names such as "dollar", whatever their headers. */
function codesOfCurrencies(
  header: GridRow,
  rows: readonly GridRow[],
  located: readonly LocatedColumn[],
): { source: number; header: string } | null {
  const sample = rows.slice(0, 50);
  const holdsCodes = (source: number): boolean =>
    sample.every(({ cells }) => /[A-Z]{3}/.test(cells[source] ?? "") && parseQuotation(cells[source] ?? ""));
  const { source: own } = located.find(({ name }) => name === "currency") ?? {};
  if (typeof own === "string" || (own !== undefined && holdsCodes(own)) || sample.length === 0) return null;
  const varies = (source: number): boolean => new Set(sample.map(({ cells }) => cells[source])).size > 1;
  const source = header.cells.findIndex(
    (_, at) => !located.some((column) => column.source === at) && varies(at) && holdsCodes(at),
  );
  return source < 0 ? null : { source, header: tidyHeader(header.cells[source] ?? "") };
}
