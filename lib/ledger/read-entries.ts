import type { Queries } from "../db/database";
import type { Entry } from "./entry";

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
