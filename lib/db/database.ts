import type { Prisma, PrismaClient } from "./generated/client";

export type Database = PrismaClient;

/** The database inside a transaction, or outside one: enough for any read. */
export type Queries = Prisma.TransactionClient;

export interface Connection {
  db: Database;
  embedded: boolean;
  close: () => Promise<void>;
}
