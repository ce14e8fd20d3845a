import { Unreadable } from "../problem";
import { startsWith } from "./unpack";

/** Sector numbers from here up are marks, such as the end of a chain. */
const MARKS = 0xfffffffa;
const ENTRY_BYTES = 128;
const STREAM = 2;

export const damagedWorkbook = (): Unreadable => new Unreadable("the workbook is damaged or cut short");

export function isCompoundFile(bytes: Uint8Array): boolean {
  return startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0);
}

/** The streams of the container that holds a binary workbook, by name. Reading past its end throws a `RangeError`. */
export function streamsOf(bytes: Buffer): Map<string, () => Buffer> {
  const size = 2 ** bytes.readUInt16LE(30);
  if (size !== 512 && size !== 4096) throw damagedWorkbook();
  const sector = (number: number): Buffer => bytes.subarray((number + 1) * size, (number + 2) * size);
  const sectors = Math.ceil(bytes.length / size);

  const tableSectors = numbersIn(bytes.subarray(76, 512));
  for (let next = bytes.readUInt32LE(68); next < MARKS; next = tableSectors.pop() ?? MARKS) {
    if (next >= sectors || tableSectors.length > sectors + size) throw damagedWorkbook();
    tableSectors.push(...numbersIn(sector(next)));
  }
  const table = numbersIn(Buffer.concat(tableSectors.filter((number) => number < MARKS).map(sector)));
  const read = (start: number): Buffer => Buffer.concat(chain(table, start, sectors).map(sector));

  const directory = read(bytes.readUInt32LE(48));
  if (directory.length === 0) throw damagedWorkbook();
  const streams = new Map<string, () => Buffer>();
  const readSmall = (start: number): Buffer => {
    const store = read(directory.readUInt32LE(116));
    const links = chain(numbersIn(read(bytes.readUInt32LE(60))), start, store.length / 64);
    return Buffer.concat(links.map((number) => store.subarray(number * 64, (number + 1) * 64)));
  };
  for (let at = 0; at + ENTRY_BYTES <= directory.length; at += ENTRY_BYTES) {
    const name = directory
      .toString("utf16le", at, at + Math.min(64, directory.readUInt16LE(at + 64)) - 2)
      .toLowerCase();
    const [start, length] = [directory.readUInt32LE(at + 116), directory.readUInt32LE(at + 120)];
    // A workbook that is embedded in another has the same name, and comes later.
    if (directory[at + 66] !== STREAM || streams.has(name)) continue;
    streams.set(name, () => {
      const content = length < bytes.readUInt32LE(56) ? readSmall(start) : read(start);
      if (content.length < length) throw damagedWorkbook();
      return content.subarray(0, length);
    });
  }
  return streams;
}

function numbersIn(bytes: Buffer): number[] {
  return Array.from({ length: bytes.length >> 2 }, (_, position) => bytes.readUInt32LE(position * 4));
}

function chain(table: readonly number[], start: number, atMost: number): number[] {
  const links: number[] = [];
  for (let next = start; next < MARKS; next = table[next] ?? MARKS)
    if (next >= atMost || links.push(next) > atMost) throw damagedWorkbook();
  return links;
}
