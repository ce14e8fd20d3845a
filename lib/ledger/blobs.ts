import { randomUUID, subtle } from "node:crypto";
import { promisify } from "node:util";
import { isMainThread } from "node:worker_threads";
import { gunzip, gunzipSync, gzipSync } from "node:zlib";
import { LRUCache } from "lru-cache";
import type { Queries } from "../db/database";
import { canonicalJson, sha256 } from "./hash";
import { base64, dropParts, writeParts } from "./parts";
import { parseSliced } from "./sliced-json";

/** Content ready to store. Packing is slow enough to belong outside a transaction. */
export interface PackedBlob {
  hash: string;
  gzip: Uint8Array;
}

const LARGE = 1_000_000;
/** No deflated data unpacks to more than this many times its size. */
const BEST_RATIO = 1032;

export function packBytes(bytes: Uint8Array | string): PackedBlob {
  const compressed = typeof bytes !== "string" && bytes[0] === 0x1f && bytes[1] === 0x8b;
  return {
    hash: sha256(bytes),
    gzip: gzipSync(bytes, { level: compressed ? 0 : bytes.length > LARGE ? 1 : 6 }),
  };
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
    await tx.$executeRaw`INSERT INTO "Blob" (hash, gzip) VALUES (${hash}, decode(${base64(gzip)}, 'base64'))
      ON CONFLICT DO NOTHING`;
  }
}

/** Keeps a purge from taking content for a day. Call it before storing any outside the transaction that names it. */
export async function claimBlob(db: Queries, hash: string): Promise<void> {
  await db.$executeRaw`INSERT INTO "BlobClaim" (hash) VALUES (${hash}) ON CONFLICT (hash) DO UPDATE SET at = now()`;
}

/**
 * Stores the large ones now, so that no vote waits while they are written under the lock, and returns the others.
 * Content that nothing names is never seen, and the next attempt finds it in place.
 */
export async function saveAhead(db: Queries, blobs: readonly PackedBlob[]): Promise<PackedBlob[]> {
  for (const { hash, gzip } of blobs) {
    if (gzip.length <= LARGE) continue;
    await claimBlob(db, hash);
    if ((await db.blob.count({ where: { hash } })) > 0) continue;
    const owner = randomUUID();
    try {
      await writeParts(db, { owner, name: hash }, gzip);
      // If a part has gone, the content is null, which the table refuses.
      await db.$executeRaw`INSERT INTO "Blob" (hash, gzip)
        SELECT ${hash}, CASE WHEN sum(length(bytes)) = ${gzip.length} THEN string_agg(bytes, ''::bytea ORDER BY position) END
        FROM "Part" WHERE owner = ${owner} ON CONFLICT DO NOTHING`;
    } finally {
      await dropParts(db, owner);
    }
  }
  return blobs.filter(({ gzip }) => gzip.length <= LARGE);
}

/** What those of them that are stored take up, compressed. None is read. */
export async function storedSize(db: Queries, hashes: readonly string[]): Promise<number> {
  const [row] = await db.$queryRaw<{ size: number | null }[]>`SELECT sum(octet_length(gzip))::float8 AS size
    FROM "Blob" WHERE hash = ANY(string_to_array(${hashes.join()}, ','))`;
  return row?.size ?? 0;
}

type Source = (hash: string) => Promise<PackedBlob>;

export interface BlobReader {
  packed: Source;
  bytes: (hash: string) => Promise<Buffer<ArrayBuffer>>;
  /** The value is shared between requests: never change it. */
  json: <Value extends object>(hash: string) => Promise<Value>;
  decoded: <Value extends object>(
    hash: string,
    decode: (content: Buffer) => Value | Promise<Value>,
  ) => Promise<Value>;
  /** A reader that also has these, which are not stored yet. What it parses of them is kept for when they are. */
  including: (fresh: readonly PackedBlob[]) => BlobReader;
}

const missing = (hash: string): Error => new Error(`Stored content ${hash} is missing or has been altered`);

/** Asked for together, so that they come in one query. */
export async function jsonOfEach<Value extends object>(
  blobs: BlobReader,
  hashes: readonly string[],
): Promise<Map<string, Value>> {
  return new Map(
    await Promise.all(hashes.map(async (hash) => [hash, await blobs.json<Value>(hash)] as const)),
  );
}

/** Content up to this size shares a query with whatever else is asked for at the same moment. */
const SHARES_A_QUERY = 100_000;

/** Never call the reader inside a transaction: on the embedded database it would wait for that to end. */
export function blobReader(db: Queries): BlobReader {
  type Row = { hash: string; data: string | null };
  const read = (hashes: readonly string[]): Promise<Row[]> => db.$queryRaw<Row[]>`SELECT hash,
      CASE WHEN ${hashes.length === 1} OR octet_length(gzip) <= ${SHARES_A_QUERY} THEN encode(gzip, 'base64') END AS data
    FROM "Blob" WHERE hash = ANY(string_to_array(${hashes.join()}, ','))`;
  let batch: { hashes: string[]; rows: Promise<Map<string, Row>> } | undefined;

  function together(hash: string): Promise<Map<string, Row>> {
    if (!batch) {
      const hashes: string[] = [];
      const rows = new Promise((resolve) => process.nextTick(resolve)).then(async () => {
        batch = undefined;
        return new Map((await read(hashes)).map((row) => [row.hash, row]));
      });
      batch = { hashes, rows };
    }
    batch.hashes.push(hash);
    return batch.rows;
  }

  return blobCache()(async (hash) => {
    const row = (await together(hash)).get(hash);
    const data = row && (row.data ?? (await read([hash]))[0]?.data);
    if (!data) throw missing(hash);
    return { hash, gzip: Buffer.from(data, "base64") };
  });
}

/** Makes readers that share what they have parsed. A room full of people who ask for one thing wait for one parse. */
export function blobCache(): (source: Source) => BlobReader {
  const parsed = new LRUCache<string, object>({ maxSize: 384 * 1024 * 1024 });
  const parsing = new Map<string, Promise<object>>();

  return function readerOf(packed): BlobReader {
    const bytes: BlobReader["bytes"] = async (hash) => unpack(hash, (await packed(hash)).gzip);
    const parse = async (hash: string, decode: (content: Buffer) => object): Promise<object> => {
      const content = await bytes(hash);
      const value = await decode(content);
      parsed.set(hash, value, { size: content.length });
      return value;
    };
    async function decoded<Value>(hash: string, decode: (content: Buffer) => object): Promise<Value> {
      const cached = parsed.get(hash);
      if (cached) return cached as Value;
      const pending = parsing.get(hash) ?? parse(hash, decode).finally(() => parsing.delete(hash));
      parsing.set(hash, pending);
      return pending as Promise<Value>;
    }
    return {
      packed,
      bytes,
      decoded,
      json: (hash) => decoded(hash, parseSliced),
      including: (fresh) =>
        readerOf(async (hash) => fresh.find((blob) => blob.hash === hash) ?? packed(hash)),
    };
  };
}

/** On the thread that answers requests, large content is unzipped and hashed off the event loop. */
async function unpack(hash: string, gzip: Uint8Array): Promise<Buffer<ArrayBuffer>> {
  const aside = isMainThread && gzip.length > LARGE / 4;
  // Its last four bytes give its size. With that much room, the content is written once and never copied.
  const size = gzip.subarray(-4).reduceRight((total, byte) => total * 256 + byte, 0);
  const options = { chunkSize: Math.min(size, gzip.length * BEST_RATIO) + 1024 };
  const content = aside ? await promisify(gunzip)(gzip, options) : gunzipSync(gzip, options);
  const found = aside
    ? Buffer.from(await subtle.digest("SHA-256", content)).toString("hex")
    : sha256(content);
  if (found !== hash) throw missing(hash);
  return content;
}
