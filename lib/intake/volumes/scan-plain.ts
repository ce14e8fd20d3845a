import { isUtf8 } from "node:buffer";
import { dayNumber, isCalendarDate } from "../../market/calendar-date";
import { SUSPENDED } from "../../market/volume-history";
import { BadCell, flag, identifier } from "../cells";
import { locateColumns } from "../layout/locate-columns";
import type { Understood } from "../part";
import { TABLE_SPECS, type Column } from "../table-kinds";
import { isNoValue } from "../values/spellings";
import type { VolumeRows } from "./volume-rows";

const [NEWLINE, RETURN, QUOTE, COMMA, POINT, DIGIT] = [10, 13, 34, 44, 46, 48];
const FIELDS = ["id", "date", "volume", "shares", "suspended"];
const [OTHER, ID, DATE, VOLUME, SHARES] = [-1, 0, 1, 2, 3];
const TYPICAL_CELL = 7;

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
  const { located, problems } = locateColumns(
    "",
    { row: 1, cells },
    TABLE_SPECS.volumes.columns as Record<string, Column<unknown>>,
    {},
  );
  const isClean =
    FIELDS.slice(0, 3).every((field) => located.some(({ name }) => name === field)) &&
    located.every(({ units }) => !units.scale);
  if (!isClean || problems.length > 0 || /[;|\t\r]/.test(header)) return false;
  const roles = Int8Array.from(cells, (_, position) =>
    FIELDS.indexOf(located.find(({ source }) => source === position)?.field ?? ""),
  );

  const idOf = cached(bytes, (text) => {
    const id = identifier(text);
    return id instanceof BadCell || id === "" || isNoValue(id, true) ? NaN : rows.numberOf(id);
  });
  const dayOf = cached(bytes, (text) => (isCalendarDate(text) ? dayNumber(text) : NaN));
  const flagOf = cached(bytes, (text) => (text === "" ? 0 : Number(flag(text))));

  const start = rows.size;
  rows.reserve(Math.ceil(bytes.length / (cells.length * TYPICAL_CELL)));
  let at = headerEnd + 1;
  for (let row = 2; at < bytes.length; row++) {
    let id = NaN;
    let day = NaN;
    let volume = 0;
    let shares = 0;
    let suspended = 0;
    for (let column = 0; column < roles.length; column++) {
      const from = at;
      let hash = 0;
      let byte = bytes[at] ?? NEWLINE;
      while (byte !== COMMA && byte !== NEWLINE && byte !== RETURN) {
        hash = (Math.imul(hash, 31) + byte) | 0;
        byte = bytes[++at] ?? NEWLINE;
      }
      const role = roles[column];
      if (role === ID) id = idOf(hash, from, at);
      else if (role === DATE) day = dayOf(hash, from, at);
      else if (role === VOLUME) volume = plainNumber(bytes, from, at);
      else if (role === SHARES) shares = at === from ? 0 : plainNumber(bytes, from, at) || NaN;
      else if (role !== OTHER) suspended = flagOf(hash, from, at);
      if (byte === RETURN && bytes[at + 1] === NEWLINE) byte = bytes[++at] ?? NEWLINE;
      if (byte !== (column === roles.length - 1 ? NEWLINE : COMMA)) volume = NaN;
      at++;
      if (Number.isNaN(volume)) break;
    }
    if (Number.isNaN(id + day + volume + shares + suspended)) {
      rows.size = start;
      return false;
    }
    rows.add(id, day, suspended ? SUSPENDED : volume, shares, row);
  }
  return (
    rows.size > start && {
      headers: cells,
      columns: Object.fromEntries(located.map(({ name, header: title }) => [name, { header: title }])),
    }
  );
}

/** Digits with at most one point, and few enough for a float to hold. Blank is zero, and anything else NaN. */
function plainNumber(bytes: Buffer, from: number, to: number): number {
  let digits = 0;
  let scale = 0;
  for (let at = from; at < to; at++) {
    const digit = (bytes[at] ?? 0) - DIGIT;
    if (digit >= 0 && digit <= 9) {
      digits = digits * 10 + digit;
      scale *= 10;
    } else if (digit === POINT - DIGIT && scale === 0 && at > from) scale = 1;
    else return NaN;
  }
  return to - from > 15 ? NaN : digits / (scale || 1);
}

/** Reads each distinct cell once. The hash finds a candidate, and the bytes confirm it. */
function cached(
  bytes: Buffer,
  read: (text: string) => number,
): (hash: number, from: number, to: number) => number {
  const seen = new Map<number, { from: number; length: number; value: number }>();
  let last = { from: 0, length: -1, value: NaN };
  const matches = ({ from: start, length }: typeof last, from: number, to: number): boolean => {
    if (length !== to - from) return false;
    // Ids and dates differ most at their ends.
    for (let offset = length - 1; offset >= 0; offset--)
      if (bytes[start + offset] !== bytes[from + offset]) return false;
    return true;
  };
  return (hash, from, to) => {
    for (let key = hash & 0x3fffffff; !matches(last, from, to); key++) {
      const known = seen.get(key);
      last = known ?? { from, length: to - from, value: read(bytes.toString("utf8", from, to).trim()) };
      if (!known) seen.set(key, last);
    }
    return last.value;
  };
}
