import { PrismaPg } from "@prisma/adapter-pg";
import pg from "pg";
import { certificateFault } from "../diagnostics/certificate";
import { log } from "../diagnostics/log";
import { IN_UTC, type Connection } from "./database";
import { openEmbedded } from "./embedded";
import { embeddedAdapter } from "./embedded-adapter";
import { holdsWorkspace, requireUtf8, wrongEncoding } from "./encoding";
import { PrismaClient } from "./generated/client";
import { withLongStatements } from "./long-statements";
import { changingSchema, migrate, type SqlSession } from "./migrate";

// Writers queue for one lock, so a transaction may wait well past Prisma's defaults.
const transactionOptions = { maxWait: 60_000, timeout: 120_000 };

// A machine that vanishes in the middle of a write would otherwise hold that lock against all the others.
const DROP_THE_SILENT = "SET idle_in_transaction_session_timeout = '150s'";

const CERTIFICATE_ADVICE =
  "Unlike psql, Groundwork checks the certificate under sslmode=require. For a private authority, end the URL with ?sslmode=verify-full&sslrootcert=/path/to/authority.pem";

/** Opens the database kept in a folder, creating it if need be, and brings it up to date. */
export async function connectEmbedded(folder: string, migrations: string): Promise<Connection> {
  const embedded = await openEmbedded(folder);
  await migrate(embedded, migrations).catch(async (error: unknown) => {
    await embedded.close();
    throw error;
  });
  const db = new PrismaClient({ adapter: withLongStatements(embeddedAdapter(embedded)), transactionOptions });
  // A script may begin a transaction of its own, which must not stay open on the one connection if it fails.
  const sql: Connection["sql"] = async (text, values) =>
    values
      ? embedded.query(text, values)
      : ((await embedded.transaction((tx) => tx.exec(text))).at(-1) ?? { rows: [] });
  return {
    db,
    sql,
    alone: (work) => work(),
    embedded: true,
    close: () => db.$disconnect().finally(embedded.close),
  };
}

/** Connects to a PostgreSQL server and brings its database up to date. */
export async function connectServer(url: string, migrations: string): Promise<Connection> {
  const pool = openPool(url);
  await onOneClient(pool, async (session) => {
    await checkEncoding(session);
    await migrate(session, migrations);
  }).catch(async (error: unknown) => {
    await pool.end();
    throw error;
  });
  const db = new PrismaClient({ adapter: withLongStatements(new PrismaPg(pool)), transactionOptions });
  const close = (): Promise<void> => db.$disconnect().finally(() => pool.end());
  const alone: Connection["alone"] = (work) => onOneClient(pool, (session) => changingSchema(session, work));
  return { db, sql: (text, values) => pool.query(text, values), alone, embedded: false, close };
}

/** A workspace that is there already must go on opening. */
async function checkEncoding(session: SqlSession): Promise<void> {
  const encoding = await wrongEncoding(session);
  if (!encoding) return;
  if (!(await holdsWorkspace(session))) await requireUtf8(session);
  log.warn("database-not-utf8", {
    encoding,
    advice: "Some names cannot be stored or searched. Make a backup, and restore it into a UTF8 database.",
  });
}

/** One connection to a database as it is, with no migration: the server's if there is a URL, or else the folder's. */
export async function withSession<Value>(
  { url, folder }: { url?: string; folder: string },
  work: (session: SqlSession) => Promise<Value>,
): Promise<Value> {
  if (url) {
    const pool = openPool(url);
    return onOneClient(pool, work).finally(() => pool.end());
  }
  const embedded = await openEmbedded(folder);
  return work(embedded).finally(embedded.close);
}

/** A connection that drops is replaced on next use. Without the listeners, it would end the process. */
function openPool(url: string): pg.Pool {
  return new pg.Pool({
    connectionString: url,
    connectionTimeoutMillis: 30_000,
    keepAlive: true,
    // Prisma asks for a row's relations all at once, in a transaction too, which the driver allows only in this mode.
    pipeline: true,
    // eslint-disable-next-line @typescript-eslint/no-misused-promises -- the pool awaits it, whatever its types say
    onConnect: (client) => client.query(`${IN_UTC}; ${DROP_THE_SILENT}`),
  })
    .on("connect", (client) => client.on("error", () => undefined))
    .on("error", () => log.warn("database-connection-lost"));
}

async function onOneClient<Value>(
  pool: pg.Pool,
  work: (session: SqlSession) => Promise<Value>,
): Promise<Value> {
  const client = await pool.connect().catch((error: NodeJS.ErrnoException) => {
    const fault = certificateFault(error);
    const cause = fault ? `its certificate ${fault}. ${CERTIFICATE_ADVICE}` : error.message || error.code;
    throw new Error(`cannot use the database that DATABASE_URL names: ${cause}`, { cause: error });
  });
  const query = (sql: string, values?: string[]): Promise<pg.QueryResult> => client.query(sql, values);
  return work({ exec: query, query }).finally(() => client.release());
}
