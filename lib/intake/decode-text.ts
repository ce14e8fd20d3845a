import { gunzipSync } from "node:zlib";
import { Unreadable } from "./problem";

const MAX_UNPACKED_MB = 400;

const OTHER_FORMATS: readonly [signature: number[], name: string][] = [
  [[0x50, 0x4b, 0x03, 0x04], "an Excel workbook or a zip file"],
  [[0xd0, 0xcf, 0x11, 0xe0], "an Excel 97 workbook"],
  [[0x25, 0x50, 0x44, 0x46], "a PDF"],
];

/** Unpacks gzip and decodes UTF-8 or UTF-16. Other encodings are refused, because a guess would garble names. */
export function decodeText(packed: Uint8Array): string {
  const bytes = unpack(packed);
  const format = OTHER_FORMATS.find(([signature]) => startsWith(bytes, signature));
  if (format) throw new Unreadable(`this is ${format[1]}; save the table as CSV (UTF-8)`);

  const encoding = startsWith(bytes, [0xff, 0xfe])
    ? "utf-16le"
    : startsWith(bytes, [0xfe, 0xff])
      ? "utf-16be"
      : "utf-8";
  let text: string;
  try {
    text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const lenient = new TextDecoder(encoding).decode(bytes);
    const line = lenient.slice(0, lenient.indexOf("\uFFFD")).split(/\r\n|\r|\n/).length;
    throw new Unreadable(`line ${line} is not ${encoding.toUpperCase()} text; save the file as CSV (UTF-8)`);
  }
  if (text.includes("\0")) throw new Unreadable("this is not a text file; save the table as CSV (UTF-8)");
  if (/^\s*</.test(text)) throw new Unreadable("this is HTML or XML; save the table as CSV (UTF-8)");
  return text;
}

export function unpack(bytes: Uint8Array): Uint8Array {
  if (!startsWith(bytes, [0x1f, 0x8b])) return bytes;
  try {
    return gunzipSync(bytes, { maxOutputLength: MAX_UNPACKED_MB * 1024 * 1024, chunkSize: 1 << 20 });
  } catch (error) {
    throw new Unreadable(
      error instanceof RangeError
        ? `it unpacks to more than ${MAX_UNPACKED_MB} MB`
        : "the gzip data is damaged or cut short",
    );
  }
}

function startsWith(bytes: Uint8Array, signature: readonly number[]): boolean {
  return signature.every((byte, position) => bytes[position] === byte);
}
