import { parseCurrency } from "../../market/currency";
import { isFilled, type GridRow } from "../formats/grid";
import { PUBLISHERS, type Publisher } from "../publishers";
import { parseQuotation, writeQuotation, type Quotation } from "../values/quotations";
import { looksLikeTicker, parseTicker } from "../values/tickers";
import { rescales, together, unitsOf, type Units } from "../values/units";
import { cellOf, type DatedBlock } from "./dated-block";
import { foldHeader } from "./headers";
import { isNameOf } from "./vocabulary";

/** What the rows above one column of a wide table say of it. */
export interface Series {
  column: number;
  /** What a person would call the column. */
  title: string;
  /** A line's id, or a quotation. Not set if nothing above the column gives one. */
  key?: string;
  /** Such as "Close". Not set where the whole table is of one figure. */
  field?: string;
  currency?: string;
  units: Units;
  /** Set if only the key's place says that it is one, and it does not look like a ticker. */
  doubtful?: boolean;
  publisher?: Publisher;
}

/** What vendors give beside the figures that we read. */
const OTHER_FIELDS =
  /^(px|adj|adjusted|prev|previous|day|tr|price)?(open|opening|high|low|close|volume|bid|ask|offer|buy|buying|sell|selling|vwap|turnover|value|change|adjusted|dividends|stocksplits|capitalgains|marketcap|return|totreturnind|priceindex|marketvalue|openint)(price|rate)?$/;
const SERIES_FORMS = PUBLISHERS.flatMap((publisher) =>
  publisher.series ? { publisher, form: new RegExp(publisher.series) } : [],
);
const HEAD_ROWS = 14;

/** `isOwnField` tells a header for one of our figures. For rates the key is a quotation, and otherwise an id. */
export function nameSeries(
  block: DatedBlock,
  ofRates: boolean,
  isOwnField: (text: string) => boolean,
): Series[] {
  const { dateColumns, body } = block;
  const head = block.head.slice(-HEAD_ROWS).reverse();
  const width = [...head, ...body].reduce((most, { cells }) => Math.max(most, cells.length), 0);
  const isDateColumn = new Set(dateColumns);
  const columns = Array.from({ length: width }, (_, column) => column).filter(
    (column) => !isDateColumn.has(column),
  );
  const labelOf = (row: GridRow): string => cellOf(row, dateColumns[0] ?? -1);
  const cellsOf = (row: GridRow): string[] => columns.map((column) => cellOf(row, column)).filter(Boolean);
  const isField = (text: string): boolean => isOwnField(text) || OTHER_FIELDS.test(foldHeader(text));
  const isFieldRow = (row: GridRow): boolean => {
    const cells = cellsOf(row);
    if (ofRates && cells.some(parseQuotation)) return false;
    const share = cells.filter(isField).length / cells.length;
    // LOW and OPEN are tickers too, so one field among many says little unless it is ours and no ticker.
    return (
      share > 0.5 ||
      (cells.some((cell) => isOwnField(cell) && !/^[A-Z]{1,5}$/.test(cell)) && cells.length < 40) ||
      (share > 0 && new Set(cells).size * 2 <= cells.length)
    );
  };
  const fieldRows = head.filter(isFieldRow);
  const others = head.filter((row) => !fieldRows.includes(row) && row.cells.some(isFilled));
  const fields = fieldRows.find((row) => cellsOf(row).some(isOwnField)) ?? fieldRows[0];

  // Of two rows that cross, one names each of its cells once, over the first of its columns.
  const spread = (row: GridRow): string[] => {
    let last = "";
    return Array.from({ length: width }, (_, column) => {
      const cell = cellOf(row, column);
      if (!isDateColumn.has(column)) return fields && others.length > 0 ? (last = cell || last) : cell;
      last = (dateColumns.length > 1 && !isNameOf("date", cell)) || parseTicker(cell) ? cell : "";
      return "";
    });
  };
  const rows = others.map((row) => ({ row, label: labelOf(row), cells: spread(row) }));
  const fieldCells = fields ? spread(fields) : [];
  const unitRows = rows.filter(({ label }) => isNameOf("unit", label));

  const isAdjacent = (row: GridRow): boolean => (head[0]?.row ?? 0) - row.row === head.indexOf(row);
  const unlabelled = rows.filter(
    ({ row, label, cells }) =>
      cells.some(Boolean) &&
      isAdjacent(row) &&
      (row === head[0] ||
        label === "" ||
        isNameOf("date", label) ||
        dateColumns.length > 1 ||
        parseTicker(label)),
  );
  const onlyUnits = ({ cells }: (typeof rows)[number]): boolean =>
    cells.every((cell) => cell === "" || unitsOf(cell));
  const currencies = rows.find(({ label }) => isNameOf("currency", label));
  const labelled = rows.find(({ label }) => isNameOf("id", label, { publishers: PUBLISHERS }));
  const candidates = unlabelled.filter((row) => row !== currencies && !unitRows.includes(row));
  const ids =
    labelled ??
    candidates.find(({ cells }) => cells.some(parseTicker)) ??
    candidates.find((row) => !onlyUnits(row) && row.cells.every((cell) => !cell || looksLikeTicker(cell))) ??
    candidates.find((row) => !onlyUnits(row)) ??
    candidates[0] ??
    rows.find(({ label }) => isNameOf("name", label));
  if (!ofRates) unitRows.push(...candidates.filter((row) => row !== ids && onlyUnits(row)));

  return columns.map((column): Series => {
    const title = (ids?.cells[column] || head.map((row) => cellOf(row, column)).find(Boolean)) ?? "";
    const stated = unitRows.reduce<Units>(
      (all, { cells }) => together(all, unitsOf(cells[column] ?? "") ?? {}),
      {},
    );
    const field = fieldCells[column] || undefined;
    if (ofRates) {
      const texts = rows.map(({ cells }) => cells[column] ?? "").filter(Boolean);
      const key = quotationOf(texts);
      const split = key || fields ? null : splitHeader(title, isField);
      // Under "Unit", a number says how much of the currency is priced. Only a multiplier multiplies.
      const multiplies = unitRows.some(
        ({ label, cells }) => /multipl|scal/i.test(label) && unitsOf(cells[column] ?? "")?.scale,
      );
      const units = multiplies ? { scale: stated.scale } : { per: stated.per ?? stated.scale };
      return { column, title, field, units, ...split, key: key ?? quotationOf([split?.key ?? ""]) };
    }
    const text = ids?.cells[column] ?? "";
    const { key, units, ...parts } = splitHeader(text, fields ? () => false : isField);
    const doubtful = !labelled && !fields && !parts.field && !looksLikeTicker(key ?? "");
    const currency = parts.currency ?? (currencies?.cells[column] || stated.currency || units.currency);
    return { column, title, field, ...parts, key, currency, units: together(stated, units), doubtful };
  });
}

/** A header that names both the line and the figure, as in `QRA Close` or `K:QRA(P)`, or adds units to the line. */
function splitHeader(
  text: string,
  isField: (text: string) => boolean,
): Pick<Series, "key" | "field" | "currency" | "units" | "publisher"> {
  const [, before, inside = ""] = (text.length < 200 && /^(.+?) ?[([]([^()[\]]+)[)\]]$/.exec(text)) || [];
  const units = before ? (inside.length > 2 || /^[a-z]/.test(inside) ? unitsOf(inside) : null) : null;
  if (before && units && (rescales(units) || units.currency))
    return { ...splitHeader(before, isField), units };
  for (const { form, publisher } of text.length < 200 ? SERIES_FORMS : []) {
    const { id, field, currency } = form.exec(text)?.groups ?? {};
    if (id) return { key: id, field, ...(currency && { currency }), publisher, units: {} };
  }
  const plain = text.slice(0, 200).replace(/^\('(.*)', '(.*)'\)$/, "$1|$2");
  const halves = [...plain.matchAll(/ - |[ ._|]/g)].map(({ index, 0: mark }) => [
    plain.slice(0, index),
    plain.slice(index + mark.length),
  ]);
  for (const [key = "", field = ""] of [...halves, ...halves.toReversed().map((pair) => pair.toReversed())])
    if (
      field.length > 2 &&
      isField(field) &&
      !parseCurrency(field) &&
      !(parseTicker(plain) && field !== "Equity" && /^[A-Z]+$/.test(field))
    )
      return { key, field, units: {} };
  return { key: text || undefined, units: {} };
}

/** From the nearest row that names both currencies, or else from what several rows say between them. */
function quotationOf(texts: readonly string[]): string | undefined {
  const said = texts.flatMap((text) => parseQuotation(text) ?? []);
  const pairs = said.filter(({ base, quote }) => base && quote);
  const pair = pairs.find(({ byConvention }) => !byConvention) ?? pairs[0];
  if (pair) return writeQuotation(pair);
  const one = said.find(({ currency }) => currency);
  const side = said.find(({ base, quote }) => base ?? quote);
  if (!side) return one && writeQuotation(one);
  const other = one && one.currency !== (side.base ?? side.quote) ? one.currency : "USD";
  const whole: Quotation = {
    base: side.base ?? other,
    quote: side.quote ?? other,
    per: side.per || one?.per,
  };
  return whole.base === whole.quote ? undefined : writeQuotation(whole);
}
