import { gunzipSync, gzipSync } from "node:zlib";
import { LRUCache } from "lru-cache";
import type { Queries } from "../db/database";
import { canonicalJson, sha256 } from "./hash";

/** Content ready to store. Packing is slow enough to belong outside a transaction. */
export interface PackedBlob {
  hash: string;
  gzip: Buffer;
}

export function packBytes(bytes: Uint8Array | string): PackedBlob {
  return { hash: sha256(bytes), gzip: gzipSync(bytes, { level: bytes.length > 1_000_000 ? 1 : 6 }) };
}

export function packJson(value: object): PackedBlob {
  return packBytes(canonicalJson(value));
}

/** For a value of megabytes that one piece of code always builds in one order, where sorting its keys buys nothing. */
export function packLarge(value: object): PackedBlob {
  return packBytes(Buffer.from(JSON.stringify(value)));
}

// Both directions use base64 in raw SQL: the embedded database's adapter is ten times slower with bytes.
export async function saveBlobs(tx: Queries, blobs: readonly PackedBlob[]): Promise<void> {
  for (const { hash, gzip } of blobs) {
    await tx.$executeRaw`INSERT INTO "Blob" (hash, gzip) VALUES (${hash}, decode(${gzip.toString("base64")}, 'base64'))
      ON CONFLICT DO NOTHING`;
  }
}

export interface BlobReader {
  bytes: (hash: string) => Promise<Buffer<ArrayBuffer>>;
  /** The value is shared between requests: never change it. */
  json: <Value extends object>(hash: string) => Promise<Value>;
  decoded: <Value extends object>(hash: string, decode: (content: Buffer) => Value) => Promise<Value>;
}

/** Never call the reader inside a transaction: on the embedded database it would wait for that to end. */
export function blobReader(db: Queries): BlobReader {
  const parsed = new LRUCache<string, object>({ maxSize: 384 * 1024 * 1024 });

  async function bytes(hash: string): Promise<Buffer<ArrayBuffer>> {
    const [row] = await db.$queryRaw<
      { data: string }[]
    >`SELECT encode(gzip, 'base64') AS data FROM "Blob" WHERE hash = ${hash}`;
    const content = row && gunzipSync(Buffer.from(row.data, "base64"));
    if (!content || sha256(content) !== hash)
      throw new Error(`Stored content ${hash} is missing or has been altered`);
    return content;
  }

  async function decoded<Value extends object>(
    hash: string,
    decode: (content: Buffer) => Value,
  ): Promise<Value> {
    const cached = parsed.get(hash);
    if (cached) return cached as Value;
    const content = await bytes(hash);
    const value = decode(content);
    parsed.set(hash, value, { size: content.length });
    return value;
  }

  const json = <Value extends object>(hash: string): Promise<Value> =>
    decoded(hash, (content) => JSON.parse(content.toString()) as Value);
  return { bytes, json, decoded };
}
