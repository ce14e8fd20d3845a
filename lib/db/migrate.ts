import { createHash, randomUUID } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";

/** One connection, which can run several statements at once. */
export interface SqlSession {
  exec: (script: string) => Promise<unknown>;
  query: (sql: string, values?: string[]) => Promise<{ rows: unknown[] }>;
}

export interface Applied {
  migration_name: string;
  checksum: string;
}

type Migrations = Map<string, { sql: string; checksum: string }>;

/** Prisma's own table, so that its tools agree about what has been applied. */
const HISTORY = `CREATE TABLE IF NOT EXISTS _prisma_migrations (
  id varchar(36) PRIMARY KEY,
  checksum varchar(64) NOT NULL,
  finished_at timestamptz,
  migration_name varchar(255) NOT NULL,
  logs text,
  rolled_back_at timestamptz,
  started_at timestamptz NOT NULL DEFAULT now(),
  applied_steps_count integer NOT NULL DEFAULT 0
)`;

const MIGRATION_LOCK = 7_201_001;

/** Applies the migrations that a database lacks, all or none. Prisma's own runner is a download that closed networks block. */
export function migrate(session: SqlSession, folder: string): Promise<void> {
  return changingSchema(session, async () =>
    applyMigrations(session, splitMigrations(folder, await appliedMigrations(session)).lacking),
  );
}

/** One transaction, under a lock that makes servers which start together take turns. */
export async function changingSchema<Value>(session: SqlSession, work: () => Promise<Value>): Promise<Value> {
  await session.exec("BEGIN");
  try {
    await session.exec(`SELECT pg_advisory_xact_lock(${MIGRATION_LOCK}); ${HISTORY}`);
    const value = await work();
    await session.exec("COMMIT");
    return value;
  } catch (error) {
    // If the connection has gone, so has the transaction, and the first error says why.
    await session.exec("ROLLBACK").catch(() => undefined);
    throw error;
  }
}

export async function appliedMigrations(session: SqlSession): Promise<Applied[]> {
  const { rows } = await session.query("SELECT migration_name, checksum FROM _prisma_migrations ORDER BY 1");
  return rows as Applied[];
}

/** This release's migrations, as those that a database has had and those that it lacks. */
export function splitMigrations(
  folder: string,
  applied: readonly Applied[],
): Record<"had" | "lacking", Migrations> {
  const had: Migrations = new Map();
  const lacking = readMigrations(folder);
  for (const { migration_name: name, checksum } of applied) {
    const known = lacking.get(name);
    if (!known)
      throw new Error(`a newer Groundwork has used this database (migration ${name}); upgrade to open it`);
    if (known.checksum !== checksum)
      throw new Error(`migration ${name} has been edited since it was applied`);
    had.set(name, known);
    lacking.delete(name);
  }
  return { had, lacking };
}

export async function applyMigrations(session: SqlSession, migrations: Migrations): Promise<void> {
  for (const [name, { sql, checksum }] of migrations) {
    await session.exec(sql);
    await session.query(
      `INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at, applied_steps_count)
       VALUES ($1, $2, $3, now(), 1)`,
      [randomUUID(), checksum, name],
    );
  }
}

function readMigrations(folder: string): Migrations {
  const names = readdirSync(folder).filter((name) => /^\d+_/.test(name));
  return new Map(
    names.sort().map((name) => {
      const sql = readFileSync(path.join(folder, name, "migration.sql"), "utf8").replaceAll("\r\n", "\n");
      return [name, { sql, checksum: createHash("sha256").update(sql).digest("hex") }];
    }),
  );
}
