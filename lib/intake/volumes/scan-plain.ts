import { isUtf8 } from "node:buffer";
import { SUSPENDED } from "../../market/volume-history";
import { BadCell, flag, identifier } from "../cells";
import { locateColumns } from "../layout/locate-columns";
import type { Understood } from "../part";
import { TABLE_SPECS, type Column } from "../table-kinds";
import { isNoValue } from "../values/spellings";
import { dayReader, plainNumber, textReader } from "./byte-cells";
import type { VolumeRows } from "./volume-rows";

const NEWLINE = 10;
const RETURN = 13;
const QUOTE = 34;
const COMMA = 44;
const FIELDS = ["id", "date", "volume", "shares", "suspended"];
const [OTHER, ID, DATE, VOLUME, SHARES] = [-1, 0, 1, 2, 3] as const;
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

/** Returns whether every row was in the clean form. */
function scanRows(bytes: Buffer, start: number, roles: Int8Array, rows: VolumeRows): boolean {
  const idOf = textReader(bytes, (text) => {
    const id = identifier(text);
    return id instanceof BadCell || id === "" || isNoValue(id, true) ? NaN : rows.numberOf(id);
  });
  const dayOf = dayReader(bytes);
  const flagOf = textReader(bytes, (text) => (text === "" ? 0 : Number(flag(text))));
  const [end, lastColumn] = [bytes.length, roles.length - 1];
  for (let at = start, row = 2; at < end; row++) {
    let id = NaN;
    let day = NaN;
    let volume = 0;
    let shares = 0;
    let suspended = 0;
    for (let column = 0; column <= lastColumn; column++) {
      const from = at;
      let byte: number = NEWLINE;
      for (; at < end; at++) {
        byte = bytes[at] as number;
        if (byte <= COMMA && (byte === COMMA || byte === NEWLINE || byte === RETURN)) break;
      }
      if (at >= end) byte = NEWLINE;
      const role = roles[column];
      if (role === ID) id = idOf(from, at);
      else if (role === DATE) day = dayOf(from, at);
      else if (role === VOLUME) volume = plainNumber(bytes, from, at);
      else if (role === SHARES) shares = at === from ? 0 : plainNumber(bytes, from, at) || NaN;
      else if (role !== OTHER) suspended = flagOf(from, at);
      if (byte === RETURN && bytes[at + 1] === NEWLINE) byte = bytes[++at] as number;
      if (byte !== (column === lastColumn ? NEWLINE : COMMA)) return false;
      at++;
    }
    if (Number.isNaN(id + day + volume + shares + suspended)) return false;
    rows.add(id, day, suspended ? SUSPENDED : volume, shares, row);
  }
  return true;
}
