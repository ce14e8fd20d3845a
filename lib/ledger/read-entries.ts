import type { Queries } from "../db/database";
import type { Entry } from "./entry";

const BATCH = 2000;

/** The whole log, oldest first, a batch at a time. */
export async function* readEntries(db: Queries): AsyncGenerator<Entry> {
  let batch: Entry[] = [];
  do {
    const last = batch.at(-1);
    batch = await db.ledgerEntry.findMany({
      where: last && { seq: { gt: last.seq } },
      orderBy: { seq: "asc" },
      take: BATCH,
    });
    yield* batch;
  } while (batch.length === BATCH);
}

/** Every change is logged, so this also tells whether anything has changed. */
export function lastEntry(db: Queries): Promise<Pick<Entry, "seq" | "hash"> | null> {
  return db.ledgerEntry.findFirst({ orderBy: { seq: "desc" }, select: { seq: true, hash: true } });
}

/** Zero for an empty log. */
export async function lastSeq(db: Queries): Promise<number> {
  return (await lastEntry(db))?.seq ?? 0;
}

/** The number that the next entry will have. It holds only under the write lock. */
export async function nextSeq(tx: Queries): Promise<number> {
  return (await lastSeq(tx)) + 1;
}
