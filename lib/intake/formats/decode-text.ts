import { isUtf8 } from "node:buffer";
import iconv from "iconv-lite";
import { Unreadable } from "../problem";
import { ENCODINGS, guessEncoding } from "./guess-encoding";
import { startsWith } from "./unpack";

const OTHER_FORMATS: readonly [signature: string, cause: string][] = [
  ["%PDF", "this is a PDF; get the table as CSV or .xlsx"],
  ["PAR1", "this is a Parquet file; save it as CSV"],
  ["SQLite format", "this is a database; export the table as CSV"],
  ...["\xfd7zXZ", "BZh9", "7z\xbc\xaf", "Rar!", "\x28\xb5\x2f\xfd"].map((signature): [string, string] => [
    signature,
    "this kind of archive cannot be read; unpack it, and save the files as a zip",
  ]),
];

export interface Decoded {
  text: string;
  encoding: string;
}

/** `knows` says how many of our columns a text names, which settles the encoding of many a short file. */
export function decodeText(
  data: Uint8Array,
  chosen: string | undefined,
  knows: (text: string) => number,
): Decoded {
  const bytes = Buffer.from(data.buffer, data.byteOffset, data.length);
  const start = bytes.toString("latin1", 0, 1024);
  const other = OTHER_FORMATS.find(([signature]) => start.startsWith(signature));
  if (other) throw new Unreadable(other[1]);
  if (start.startsWith("ustar", 257))
    throw new Unreadable("this is a tar archive; unpack it, and save the files as a zip");

  const declared = /^\s*<[^]*?(?:charset|encoding)=["']?([\w-]+)/i.exec(start)?.[1];
  const named = [chosen && Object.hasOwn(ENCODINGS, chosen) ? chosen : undefined, declared].find(
    (name) => name && !/^utf/i.test(name) && iconv.encodingExists(name),
  );
  const encoding = wideEncoding(bytes) ?? (isUtf8(bytes) ? "utf-8" : (named ?? legacyEncoding(bytes, knows)));
  if (encoding.startsWith("utf-16") && bytes.length % 2 === 1)
    throw new Unreadable("the UTF-16 text is cut short");
  const text = (encoding === "utf-8" ? bytes.toString() : iconv.decode(bytes, encoding)).replace(
    /^\uFEFF+|\x1a$/g,
    "",
  );
  if (text.includes("\0")) throw new Unreadable("this is not a text file; save the table as CSV or .xlsx");
  if (/^\s*(\{\s*"|\[\s*[[{])/.test(text))
    throw new Unreadable("this is JSON; save the table as CSV or .xlsx");
  return { text, encoding };
}

/** Without a byte-order mark, UTF-16 shows in the zero half of each Latin letter. */
function wideEncoding(bytes: Buffer): string | undefined {
  if (startsWith(bytes, 0xff, 0xfe)) return startsWith(bytes, 0xff, 0xfe, 0, 0) ? "utf-32le" : "utf-16le";
  if (startsWith(bytes, 0xfe, 0xff)) return "utf-16be";
  const head = bytes.subarray(0, 400);
  const [even = 0, odd = 0] = [0, 1].map(
    (half) => head.filter((byte, at) => byte === 0 && at % 2 === half).length,
  );
  return Math.abs(even - odd) > head.length / 5 ? (odd > even ? "utf-16le" : "utf-16be") : undefined;
}

/** UTF-8 with a few bad bytes is damaged. To read it as anything else would garble every name. */
function legacyEncoding(bytes: Buffer, knows: (text: string) => number): string {
  if (bytes.includes(0)) return "utf-8";
  const lenient = bytes.toString();
  const bad = lenient.length - lenient.replaceAll("\uFFFD", "").length;
  const good = lenient.length - lenient.replace(/[^\0-\x7f\uFFFD]/g, "").length;
  if (good <= 2 * bad && !startsWith(bytes, 0xef, 0xbb, 0xbf)) return guessEncoding(bytes, knows);
  const line = lenient.slice(0, lenient.indexOf("\uFFFD")).split(/\r\n|\r|\n/).length;
  throw new Unreadable(
    `line ${line} is not UTF-8 text, although the rest is; save the file again as CSV (UTF-8)`,
  );
}
