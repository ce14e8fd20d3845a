import iconv from "iconv-lite";
import { Unreadable } from "../problem";
import { cellFormat, formatted, UNCALCULATED, type CellFormat } from "./cell-format";
import { damagedWorkbook, streamsOf } from "./compound-file";
import { GridBuilder, type Bounds, type Grid } from "./grid";
import { recordsOf } from "./xls-records";

/** The records that are read. Macros, drawings and formulas themselves are never looked at. */
const RECORD = {
  formula: 0x06,
  end: 0x0a,
  dateSystem: 0x22,
  password: 0x2f,
  codePage: 0x42,
  columns: 0x7d,
  sheet: 0x85,
  shortNumbers: 0xbd,
  richText: 0xd6,
  style: 0xe0,
  merges: 0xe5,
  strings: 0xfc,
  sharedText: 0xfd,
  number: 0x203,
  text: 0x204,
  flagOrError: 0x205,
  formulaText: 0x207,
  row: 0x208,
  shortNumber: 0x27e,
  format: 0x41e,
  start: 0x809,
} as const;
const EXCEL_97 = 0x600;
const ERRORS: Readonly<Record<number, string>> = {
  7: "#DIV/0!",
  23: "#REF!",
  29: "#NAME?",
  36: "#NUM!",
  42: "#N/A",
};
const LOCKED = "this workbook has a password; save it without one, or as CSV";

interface Workbook {
  sheets: { name: string; start: number }[];
  strings: string[];
  formats: CellFormat[];
  from1904: boolean;
  /** Null since Excel 97, whose text is Unicode. */
  encoding: string | null;
}

/** The visible sheets of a binary workbook, from Excel 5 to 2003. */
export function readXls(bytes: Uint8Array, bounds: Bounds): Grid[] {
  try {
    const streams = streamsOf(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length));
    const stream = (streams.get("workbook") ?? streams.get("book"))?.();
    if (!stream)
      throw new Unreadable(
        streams.has("encryptedpackage")
          ? LOCKED
          : "this kind of document cannot be read; save the table as .xlsx or CSV",
      );
    const workbook = readSettings(stream);
    const builder = new GridBuilder(bounds);
    let readTo = 0;
    for (const { name, start } of workbook.sheets.toSorted((a, b) => a.start - b.start)) {
      if (start < readTo) throw damagedWorkbook();
      builder.startSheet(name, workbook.from1904);
      readTo = start + readSheet(stream, start, workbook, builder);
    }
    builder.endSheet();
    return builder.grids;
  } catch (error) {
    throw error instanceof RangeError ? damagedWorkbook() : error;
  }
}

function readSettings(stream: Buffer): Workbook {
  const encoding = stream.readUInt16LE(4) === EXCEL_97 ? null : "cp1252";
  const book: Workbook = { sheets: [], strings: [], formats: [], from1904: false, encoding };
  const codes = new Map<number, string>();
  const styles: number[] = [];
  for (const record of recordsOf(stream, 0)) {
    const { type, data } = record;
    if (type === RECORD.end) break;
    if (type === RECORD.password) throw new Unreadable(LOCKED);
    if (type === RECORD.dateSystem) book.from1904 = data.readUInt16LE(0) === 1;
    if (type === RECORD.codePage && encoding && iconv.encodingExists(`cp${data.readUInt16LE(0)}`))
      book.encoding = `cp${data.readUInt16LE(0)}`;
    if (type === RECORD.format)
      codes.set(data.readUInt16LE(0), record.skip(2).text(encoding ? 1 : 2, book.encoding));
    if (type === RECORD.style) styles.push(data.readUInt16LE(2));
    // The two bytes after its place say that a sheet is hidden, or is a chart.
    if (type === RECORD.sheet && (data.readUInt16LE(4) & 0xff03) === 0)
      book.sheets.push({ start: data.readUInt32LE(0), name: record.skip(6).text(1, book.encoding) });
    if (type === RECORD.strings)
      for (record.skip(8); !record.isRead;) book.strings.push(record.text(2, null));
  }
  return { ...book, formats: styles.map((id) => cellFormat(id, codes.get(id))) };
}

/** Returns how many bytes of records it passed, at least. */
function readSheet(stream: Buffer, start: number, book: Workbook, builder: GridBuilder): number {
  const rows = new Map<number, Map<number, string>>();
  const put = (cell: Buffer, text: string, step = 0): void => {
    const row = cell.readUInt16LE(0) + 1;
    rows.set(row, (rows.get(row) ?? new Map<number, string>()).set(cell.readUInt16LE(2) + step, text));
  };
  const shown = (value: number, style: number): string =>
    formatted(String(value), book.formats[style], book.from1904);
  let [depth, passed] = [0, 0];
  let formula: Buffer | undefined;

  for (const record of recordsOf(stream, start)) {
    const { type, data } = record;
    passed += 4 + data.length;
    // A chart on the sheet starts and ends within it.
    depth += Number(type === RECORD.start) - Number(type === RECORD.end);
    if (depth <= 0) break;
    if (depth > 1) continue;
    switch (type) {
      case RECORD.number:
        put(data, shown(data.readDoubleLE(6), data.readUInt16LE(4)));
        break;
      case RECORD.shortNumber:
      case RECORD.shortNumbers:
        for (let at = 4; at + 6 <= data.length; at += 6)
          put(data, shown(shortNumber(data.readInt32LE(at + 2)), data.readUInt16LE(at)), (at - 4) / 6);
        break;
      case RECORD.sharedText: {
        const text = book.strings[data.readUInt32LE(6)];
        if (text === undefined) throw damagedWorkbook();
        put(data, text);
        break;
      }
      case RECORD.text:
      case RECORD.richText:
        put(data, record.skip(6).text(2, book.encoding));
        break;
      case RECORD.flagOrError:
        put(data, flagOrError(data.readUInt8(6), data.readUInt8(7) === 1));
        break;
      case RECORD.formula:
        put(data, resultOf((formula = data)) ?? shown(data.readDoubleLE(6), data.readUInt16LE(4)));
        break;
      case RECORD.formulaText:
        if (formula) put(formula, record.text(2, book.encoding));
        break;
      case RECORD.row:
        if (data.readUInt8(12) & 0x20) builder.hideRow(data.readUInt16LE(0) + 1);
        break;
      case RECORD.columns:
        if (data.readUInt8(8) & 1) builder.hideColumns(data.readUInt16LE(0), data.readUInt16LE(2));
        break;
      case RECORD.merges:
        for (let at = 2; at + 8 <= data.length; at += 8)
          builder.merge({
            top: data.readUInt16LE(at) + 1,
            bottom: data.readUInt16LE(at + 2) + 1,
            left: data.readUInt16LE(at + 4),
          });
    }
  }
  for (const [row, cells] of [...rows].sort(([a], [b]) => a - b)) {
    builder.startRow(row);
    for (const [column, text] of cells) builder.put(text, column);
  }
  return passed;
}

/** Thirty bits of an integer or of a float, perhaps in hundredths. */
function shortNumber(bits: number): number {
  const float = Buffer.alloc(8);
  float.writeInt32LE(bits & ~3, 4);
  return (bits & 2 ? bits >> 2 : float.readDoubleLE(0)) / (bits & 1 ? 100 : 1);
}

function flagOrError(value: number, isError: boolean): string {
  return isError ? (ERRORS[value] ?? "#VALUE!") : value ? "TRUE" : "FALSE";
}

/** A formula's result, or null if it is a number. Text follows in a record of its own. */
function resultOf(data: Buffer): string | null {
  const isSpecial = data.readUInt16LE(12) === 0xffff;
  const kind = data.readUInt8(6);
  const isEmpty = isSpecial ? kind === 3 : data.readDoubleLE(6) === 0;
  if (isEmpty && data.readUInt8(14) & 2) return UNCALCULATED;
  if (!isSpecial) return null;
  return kind === 1 || kind === 2 ? flagOrError(data.readUInt8(8), kind === 2) : "";
}
