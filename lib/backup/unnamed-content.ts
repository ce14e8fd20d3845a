import type { Database } from "../db/database";
import type { SqlSession } from "../db/migrate";
import { blobReader } from "../ledger/blobs";
import { lastSeq } from "../ledger/read-entries";
import { readRows } from "./back-up";
import { listTables } from "./catalogue";

export interface Unnamed {
  hash: string;
  /** As it is stored, compressed. */
  bytes: number;
}

export interface Survey {
  /** The log's last entry when the tables were read. */
  seq: number;
  stored: number;
  /** The largest first. */
  unnamed: Unnamed[];
}

/** In SQL, the claims of commands that could still be on their way to a transaction. */
export const LIVE_CLAIM = `at > now() - interval '1 day'`;

/** Every other table is searched whole. Pieces on their way in are claimed, and an outcome comes from a named result. */
const SEARCHED = new Map([
  ["Blob", "false"],
  ["Part", "false"],
  ["RevisionOutcome", "false"],
  ["BlobClaim", LIVE_CLAIM],
]);

const HASH_LENGTH = 64;
const DAY_MS = 86_400_000;

/**
 * Finds the content whose hash is written in no row, and in no content that a row leads to. It knows no format, and
 * looks only for the 64 characters, so whatever any release has stored is followed. It fails if any named content is
 * damaged, because that could have named more.
 */
export async function surveyContent(db: Database): Promise<Survey> {
  const unnamed = new Map<string, Unnamed>();
  const toRead: string[] = [];
  function follow(content: Buffer): void {
    for (const hash of hashesIn(content)) if (unnamed.delete(hash)) toRead.push(hash);
  }

  const { seq, stored } = await db.$transaction(
    async (tx) => {
      const all = await tx.$queryRaw<Unnamed[]>`SELECT hash, octet_length(gzip) AS bytes FROM "Blob"`;
      for (const blob of all) unnamed.set(blob.hash, blob);
      const session: SqlSession = {
        exec: (sql) => tx.$executeRawUnsafe(sql),
        query: async (sql) => ({ rows: await tx.$queryRawUnsafe<unknown[]>(sql) }),
      };
      for (const table of await listTables(session))
        for await (const rows of readRows(session, table, SEARCHED.get(table.name)))
          follow(Buffer.from(rows.join()));
      return { seq: await lastSeq(tx), stored: all.length };
    },
    { isolationLevel: "RepeatableRead", timeout: DAY_MS },
  );

  const blobs = blobReader(db);
  for (let hash; unnamed.size > 0 && (hash = toRead.pop());) follow(await blobs.bytes(hash));
  return { seq, stored, unnamed: [...unnamed.values()].sort((a, b) => b.bytes - a.bytes) };
}

/** Every 64 hexadecimal characters in a row, whatever stands beside them. */
function* hashesIn(content: Buffer): Generator<string> {
  for (let at = 0, run = 0; at < content.length; at++) {
    const code = content[at] as number;
    run = (code >= 48 && code <= 57) || (code >= 97 && code <= 102) ? run + 1 : 0;
    if (run >= HASH_LENGTH) yield content.toString("latin1", at + 1 - HASH_LENGTH, at + 1);
  }
}
