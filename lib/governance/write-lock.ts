import type { Database, Queries } from "../db/database";

/** Runs work in a transaction while no other writer, in any process, can run. The log is one chain. */
export function underWriteLock<Value>(db: Database, work: (tx: Queries) => Promise<Value>): Promise<Value> {
  return db.$transaction(async (tx) => {
    await tx.$executeRaw`SELECT pg_advisory_xact_lock(7201002)`;
    return work(tx);
  });
}
