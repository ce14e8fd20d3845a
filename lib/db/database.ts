import type { Prisma, PrismaClient } from "./generated/client";

export type Database = PrismaClient;

/** The database inside a transaction, or outside one: enough for any read. */
export type Queries = Prisma.TransactionClient;

/** Both adapters send moments without a zone, so on a connection in any other zone they are stored hours out. */
export const IN_UTC = "SET TIME ZONE 'UTC'";

export interface Connection {
  db: Database;
  /** Plain SQL outside any transaction, for a library that brings its own. Without values it can be several statements. */
  sql: (text: string, values?: unknown[]) => Promise<{ rows: unknown[] }>;
  /** Does such a library's work on its own tables while no other process changes the schema. */
  alone: <Value>(work: () => Promise<Value>) => Promise<Value>;
  embedded: boolean;
  close: () => Promise<void>;
}
