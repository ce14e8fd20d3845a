import { createHash, randomUUID } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";

/** One connection, which can run several statements at once. */
export interface SqlSession {
  exec: (script: string) => Promise<unknown>;
  query: (sql: string, values?: string[]) => Promise<{ rows: unknown[] }>;
}

interface Applied {
  migration_name: string;
  checksum: string;
}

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

/**
 * Applies the migrations that a database lacks, all or none. Prisma's own runner is a download that closed
 * networks block. The lock makes servers that start together take turns.
 */
export async function migrate(session: SqlSession, folder: string): Promise<void> {
  const migrations = readMigrations(folder);
  await session.exec("BEGIN");
  try {
    await session.exec(`SELECT pg_advisory_xact_lock(${MIGRATION_LOCK}); ${HISTORY}`);
    const applied = (await session.query("SELECT migration_name, checksum FROM _prisma_migrations"))
      .rows as Applied[];
    for (const { migration_name: name, checksum } of applied) {
      const known = migrations.get(name);
      if (!known)
        throw new Error(`a newer Groundwork has used this database (migration ${name}); upgrade to open it`);
      if (known.checksum !== checksum)
        throw new Error(`migration ${name} has been edited since it was applied`);
      migrations.delete(name);
    }
    for (const [name, { sql, checksum }] of migrations) {
      await session.exec(sql);
      await session.query(
        `INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at, applied_steps_count)
         VALUES ($1, $2, $3, now(), 1)`,
        [randomUUID(), checksum, name],
      );
    }
    await session.exec("COMMIT");
  } catch (error) {
    await session.exec("ROLLBACK");
    throw error;
  }
}

function readMigrations(folder: string): Map<string, { sql: string; checksum: string }> {
  const names = readdirSync(folder).filter((name) => /^\d+_/.test(name));
  return new Map(
    names.sort().map((name) => {
      const sql = readFileSync(path.join(folder, name, "migration.sql"), "utf8").replaceAll("\r\n", "\n");
      return [name, { sql, checksum: createHash("sha256").update(sql).digest("hex") }];
    }),
  );
}
