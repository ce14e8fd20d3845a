import { promisify } from "node:util";
import { crc32, gunzip as gunzipLater, gunzipSync, type ZlibOptions } from "node:zlib";
import { unzipSync } from "fflate";
import { MAX_UNPACKED_MB, MAX_ZIPPED_FILES } from "../limits";
import { Unreadable } from "../problem";

const MAX_BYTES = MAX_UNPACKED_MB * 1024 * 1024;
const TOO_LARGE = `it unpacks to more than ${MAX_UNPACKED_MB} MB, which is the limit`;
/** No deflated data unpacks to more than this many times its size. */
const BEST_RATIO = 1032;

export function startsWith(bytes: Uint8Array, ...signature: number[]): boolean {
  return signature.every((byte, position) => bytes[position] === byte);
}

export function gunzip(bytes: Uint8Array): Uint8Array {
  if (!isGzip(bytes)) return bytes;
  try {
    return gunzipSync(bytes, gunzipOptions(bytes));
  } catch (error) {
    throw new Unreadable(error instanceof RangeError ? TOO_LARGE : "the gzip data is damaged or cut short");
  }
}

/** On another core, while this one does something else. What is damaged stays as it is, for its reader to explain. */
export async function gunzipMeanwhile(bytes: Uint8Array): Promise<Uint8Array> {
  return isGzip(bytes) ? promisify(gunzipLater)(bytes, gunzipOptions(bytes)).catch(() => bytes) : bytes;
}

function isGzip(bytes: Uint8Array): boolean {
  return startsWith(bytes, 0x1f, 0x8b);
}

function declaredSize(gzip: Uint8Array): number {
  return gzip.subarray(-4).reduceRight((size, byte) => size * 256 + byte, 0);
}

function gunzipOptions(bytes: Uint8Array): ZlibOptions {
  // The size at its end is only a hint. Where it is right, the content needs one buffer and no copying.
  const chunkSize = Math.max(
    1 << 16,
    Math.min(declaredSize(bytes), MAX_BYTES, bytes.length * BEST_RATIO) + 1,
  );
  return { maxOutputLength: MAX_BYTES, chunkSize };
}

/** How much there is to read once it is unpacked, as far as the file says. */
export function unpackedSize(bytes: Uint8Array): number {
  if (isGzip(bytes)) return Math.max(bytes.length, declaredSize(bytes));
  try {
    return Math.max(bytes.length, openZip(bytes)?.size ?? 0);
  } catch {
    return bytes.length;
  }
}

export interface Zip {
  size: number;
  names: string[];
  read: (name: string) => Uint8Array;
}

/** Null if it is no zip file. Nothing is unpacked until it is read, and never beyond the size that it declares. */
export function openZip(bytes: Uint8Array): Zip | null {
  if (!startsWith(bytes, 0x50, 0x4b, 3, 4) && !startsWith(bytes, 0x50, 0x4b, 5, 6)) return null;
  const damaged = new Unreadable("the zip file or workbook is damaged, cut short or has a password");
  const unzip = (wanted: (name: string, size: number) => boolean): Uint8Array | undefined => {
    try {
      return Object.values(
        unzipSync(bytes, { filter: ({ name, originalSize }) => wanted(name, originalSize) }),
      )[0];
    } catch {
      throw damaged;
    }
  };
  const names: string[] = [];
  let total = 0;
  unzip((name, size) => {
    total += size;
    names.push(name);
    return false;
  });
  if (total > MAX_BYTES) throw new Unreadable(TOO_LARGE);
  if (names.length > MAX_ZIPPED_FILES)
    throw new Unreadable(`it holds more than ${MAX_ZIPPED_FILES} files, which is the limit`);
  const sums = checksums(bytes, names.length);

  return {
    size: total,
    names: names.filter((name) => !isClutter(name)).sort(),
    read(name) {
      const content = unzip((other) => other === name);
      if (!content || crc32(content) !== sums[names.lastIndexOf(name)]) throw damaged;
      return content;
    },
  };
}

/** Folders, and what operating systems leave in them. A workbook has a part named `.rels`. */
function isClutter(name: string): boolean {
  return /[/\\]$|(^|[/\\])(\.(?!\.?[/\\]|rels$)|~\$|__MACOSX[/\\]|(thumbs\.db|desktop\.ini)$)/i.test(name);
}

/** The unzipping library checks none, and a damaged digit would then pass unseen. They are in the directory at the end. */
function checksums(data: Uint8Array, count: number): number[] {
  const bytes = Buffer.from(data.buffer, data.byteOffset, data.length);
  const sums: number[] = [];
  for (let at = bytes.length; sums.length < count;) {
    at = bytes.lastIndexOf("PK\x01\x02", at - 1, "latin1");
    if (at <= 0 || at + 20 > bytes.length) break;
    sums.unshift(bytes.readUInt32LE(at + 16));
  }
  return sums;
}
