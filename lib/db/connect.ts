import { existsSync, renameSync, rmSync } from "node:fs";
import path from "node:path";
import { PGlite } from "@electric-sql/pglite";
import { PrismaPg } from "@prisma/adapter-pg";
import pg from "pg";
import { PrismaPGlite } from "pglite-prisma-adapter";
import type { Connection } from "./database";
import { PrismaClient } from "./generated/client";
import { lockFolder } from "./lock-folder";
import { migrate } from "./migrate";

// Both adapters send moments without a zone, so on a connection in any other zone they are stored hours out.
const IN_UTC = "SET TIME ZONE 'UTC'";

// Writers queue for one lock, so a transaction may wait well past Prisma's defaults.
const transactionOptions = { maxWait: 60_000, timeout: 120_000 };

/** Opens the database kept in a folder, creating it if need be, and brings it up to date. */
export async function connectEmbedded(folder: string, migrations: string): Promise<Connection> {
  const unlock = lockFolder(folder);
  let pglite: PGlite | undefined;
  try {
    pglite = await PGlite.create(await ensureCluster(path.join(folder, "database")));
    await pglite.exec(IN_UTC);
    await migrate(pglite, migrations);
  } catch (error) {
    await pglite?.close();
    unlock();
    throw error;
  }
  const db = new PrismaClient({ adapter: new PrismaPGlite(pglite), transactionOptions });
  const close = async (): Promise<void> => {
    await db.$disconnect();
    await pglite.close();
    unlock();
  };
  // A script may begin a transaction of its own, which must not stay open on the one connection if it fails.
  const sql: Connection["sql"] = async (text, values) =>
    values
      ? pglite.query(text, values)
      : ((await pglite.transaction((tx) => tx.exec(text))).at(-1) ?? { rows: [] });
  return { db, sql, embedded: true, close };
}

/** Connects to a PostgreSQL server and brings its database up to date. */
export async function connectServer(url: string, migrations: string): Promise<Connection> {
  const pool = new pg.Pool({
    connectionString: url,
    connectionTimeoutMillis: 30_000,
    // eslint-disable-next-line @typescript-eslint/no-misused-promises -- the pool awaits it, whatever its types say
    onConnect: (client) => client.query(IN_UTC),
  });
  // An idle connection that drops is replaced on next use; without a listener it would end the process.
  pool.on("error", (error) => console.error(`Lost a database connection: ${error.message}`));
  try {
    const client = await pool.connect();
    const query = (sql: string, values?: string[]): Promise<pg.QueryResult> => client.query(sql, values);
    await migrate({ exec: query, query }, migrations).finally(() => client.release());
  } catch (error) {
    await pool.end();
    const { message, code } = error as NodeJS.ErrnoException;
    throw new Error(`cannot use the database that DATABASE_URL names: ${message || code}`, { cause: error });
  }
  const db = new PrismaClient({ adapter: new PrismaPg(pool), transactionOptions });
  const close = async (): Promise<void> => {
    await db.$disconnect();
    await pool.end();
  };
  return { db, sql: (text, values) => pool.query(text, values), embedded: false, close };
}

/** A new cluster is made beside its place and moved in whole, so that an interrupted first start leaves none. */
async function ensureCluster(folder: string): Promise<string> {
  if (existsSync(folder)) return folder;
  const unfinished = `${folder}-new`;
  rmSync(unfinished, { recursive: true, force: true });
  await (await PGlite.create(unfinished)).close();
  renameSync(unfinished, folder);
  return folder;
}
