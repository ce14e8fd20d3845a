import { isUtf8 } from "node:buffer";
import { dayNumber, isInputDate } from "../../market/calendar-date";
import { SUSPENDED } from "../../market/volume-history";
import { BadCell, flag, identifier } from "../cells";
import { lookalikes } from "../layout/left-out";
import { locateColumns } from "../layout/locate-columns";
import { MAX_COLUMNS } from "../limits";
import type { Understood } from "../part";
import { publishersOf } from "../publishers";
import { readableColumns } from "../table-kinds";
import { isNoValue, whyNoResult } from "../values/spellings";
import { rescales } from "../values/units";
import { KnownCells } from "./known-cells";
import type { VolumeRows } from "./volume-rows";

export type Rows = Pick<VolumeRows, "numberOf" | "add">;

const NEWLINE = 10;
const RETURN = 13;
const QUOTE = 34;
const COMMA = 44;
const POINT = 46;
const DIGIT = 48;
const FIELDS = ["id", "date", "volume", "shares", "suspended"];
const OTHER = -1;
const ID = 0;
const DATE = 1;
const VOLUME = 2;
const SHARES = 3;
const TYPICAL_CELL = 7;
/** As many digits as a float is sure to hold. */
const LONGEST_NUMBER = 15;
const POWERS_OF_TEN = Float64Array.from({ length: LONGEST_NUMBER }, (_, power) => Number(`1e${power}`));
/** A loop that is entered many times is compiled better than one that runs for seconds. */
const BYTES_AT_A_TIME = 8192;

/**
 * A short cut for volumes in the clean form, which reads bytes with no string for each cell. It gives up at the
 * first thing out of the ordinary, and the general reader then reads the file, so it need explain nothing.
 */
export function scanPlain(
  data: Uint8Array,
  rows: VolumeRows,
): Pick<Understood, "headers" | "columns"> | false {
  const bytes = Buffer.from(data.buffer, data.byteOffset, data.length);
  const headerEnd = bytes.indexOf(NEWLINE);
  if (headerEnd < 0 || bytes.includes(QUOTE) || bytes.includes(0) || !isUtf8(bytes)) return false;
  const header = bytes.toString("utf8", 0, headerEnd).trim();
  const cells = header.split(",");
  if (cells.length > MAX_COLUMNS) return false;
  const { located, problems } = locateColumns(
    "",
    { row: 1, cells },
    readableColumns("volumes"),
    {},
    { kind: "volumes", publishers: publishersOf(cells) },
  );
  const isClean =
    FIELDS.slice(0, 3).every((field) => located.some(({ name }) => name === field)) &&
    located.every(({ name, units }) => FIELDS.includes(name) && !rescales(units)) &&
    lookalikes("volumes", cells, () => false).length === 0;
  if (!isClean || problems.length > 0 || /[;|\t\r]/.test(header)) return false;
  const roles = Int8Array.from(cells, (_, position) =>
    FIELDS.indexOf(located.find(({ source }) => source === position)?.field ?? ""),
  );

  const start = rows.size;
  rows.reserve(Math.ceil(bytes.length / (cells.length * TYPICAL_CELL)));
  if (!scanRows(bytes, headerEnd + 1, roles, rows)) rows.size = start;
  return (
    rows.size > start && {
      headers: cells,
      columns: Object.fromEntries(located.map(({ name, header: title }) => [name, { header: title }])),
    }
  );
}

/** The same short cut for closes, in a file that has the columns id, date and price and no other. A blank reads as zero. */
export function scanPlainPrices(data: Uint8Array, rows: Rows): boolean {
  const bytes = Buffer.from(data.buffer, data.byteOffset, data.length);
  const headerEnd = bytes.indexOf(NEWLINE);
  const cells = bytes
    .toString("utf8", 0, Math.min(Math.max(headerEnd, 0), 20))
    .trim()
    .split(",");
  if (headerEnd > 20 || cells.toSorted().join() !== "date,id,price") return false;
  if (bytes.includes(QUOTE) || bytes.includes(0) || !isUtf8(bytes)) return false;
  const roles = Int8Array.from(cells, (cell) => (cell === "price" ? VOLUME : FIELDS.indexOf(cell)));
  return scanRows(bytes, headerEnd + 1, roles, rows);
}

/** Returns whether every row was in the clean form. */
function scanRows(bytes: Buffer, start: number, roles: Int8Array, rows: Rows): boolean {
  const ids = new KnownCells(bytes, (text) => {
    const id = identifier(text.trim());
    return id instanceof BadCell || id === "" || isNoValue(id, true) || whyNoResult(id)
      ? null
      : rows.numberOf(id);
  });
  const days = new KnownCells(bytes, (text) => (isInputDate(text) ? dayNumber(text) : null));
  const flags = new KnownCells(bytes, (text) => {
    const set = text.trim() !== "" && flag(text.trim());
    return set instanceof BadCell ? null : Number(set);
  });
  const scan = { bytes, roles, rows, ids, days, flags, row: 2 };
  let at = start;
  while (at >= 0 && at < bytes.length) at = scanFrom(scan, at);
  return at >= 0;
}

interface Scan extends Record<"ids" | "days" | "flags", KnownCells> {
  bytes: Buffer;
  roles: Int8Array;
  rows: Rows;
  row: number;
}

/** Takes in some rows, passing each byte once. Returns where the next row starts, or -1 to give up. */
function scanFrom(scan: Scan, start: number): number {
  const { bytes, roles, rows, ids, days, flags } = scan;
  const end = bytes.length;
  const until = Math.min(end, start + BYTES_AT_A_TIME);
  const lastColumn = roles.length - 1;
  let at = start;
  while (at < until) {
    let id = 0;
    let day = 0;
    let volume = 0;
    let shares = 0;
    let suspended = 0;
    for (let column = 0; column <= lastColumn; column++) {
      const from = at;
      const role = roles[column];
      let byte: number;
      if (role === VOLUME || role === SHARES) {
        let digits = 0;
        let point = -1;
        for (; ; at++) {
          byte = at < end ? (bytes[at] as number) : NEWLINE;
          if (byte >= DIGIT && byte <= DIGIT + 9) digits = digits * 10 + (byte - DIGIT);
          else if (byte === POINT && point < 0 && at > from) point = at;
          else break;
        }
        if (at - from > LONGEST_NUMBER || (role === SHARES && digits === 0 && at > from)) return -1;
        const value = point < 0 ? digits : digits / (POWERS_OF_TEN[at - point - 1] as number);
        if (role === VOLUME) volume = value;
        else shares = value;
      } else {
        let high = 0;
        let middle = 0;
        let low = 0;
        for (; ; at++) {
          byte = at < end ? (bytes[at] as number) : NEWLINE;
          if (byte <= COMMA && (byte === COMMA || byte === NEWLINE || byte === RETURN)) break;
          high = (high << 8) | (middle >>> 24);
          middle = (middle << 8) | (low >>> 24);
          low = (low << 8) | byte;
        }
        if (role !== OTHER) {
          const value = (role === ID ? ids : role === DATE ? days : flags).numberIn(
            from,
            at,
            high,
            middle,
            low,
          );
          if (value === null) return -1;
          if (role === ID) id = value;
          else if (role === DATE) day = value;
          else suspended = value;
        }
      }
      if (byte === RETURN && bytes[at + 1] === NEWLINE) byte = bytes[++at] as number;
      if (byte !== (column === lastColumn ? NEWLINE : COMMA)) return -1;
      at++;
    }
    rows.add(id, day, suspended ? SUSPENDED : volume, shares, scan.row++);
  }
  return at;
}
