import { promisify } from "node:util";
import { gzip } from "node:zlib";
import { Zip, type ZipInputFile } from "fflate";

const [GZIP_HEADER, GZIP_TRAILER] = [10, 8];

/**
 * A global review's uploads would hold up every request for seconds, so Node's own threads compress them. Between
 * its header and its trailer a gzip is what a zip holds of a file, and the trailer starts with the same checksum.
 */
export async function writeZip(files: Iterable<readonly [string, Uint8Array]>): Promise<Buffer<ArrayBuffer>> {
  const chunks: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    chunks.push(chunk);
  });
  for (const [filename, bytes] of files) {
    const packed = await promisify(gzip)(bytes, { level: 3, chunkSize: 1 << 20 });
    const end = packed.length - GZIP_TRAILER;
    const file: ZipInputFile = { filename, size: bytes.length, crc: packed.readInt32LE(end), compression: 8 };
    zip.add(file);
    file.ondata?.(null, packed.subarray(GZIP_HEADER, end), true);
  }
  zip.end();
  return Buffer.concat(chunks);
}
