import type { SqlSession } from "../db/migrate";

export interface Table {
  name: string;
  /** As it is written in SQL. */
  quoted: string;
  /** One row of it can be many megabytes. */
  bulky: boolean;
}

/** Asked of the database itself, so that a new migration needs no change here. The queue has a schema of its own. */
export async function listTables(session: SqlSession): Promise<Table[]> {
  const { rows } = await session.query(`SELECT relname::text AS name, quote_ident(relname) AS quoted,
      EXISTS (SELECT FROM pg_attribute WHERE attrelid = c.oid AND atttypid = 'bytea'::regtype) AS bulky
    FROM pg_class c JOIN pg_namespace n ON n.oid = relnamespace
    WHERE nspname = current_schema() AND relkind = 'r' AND relname <> '_prisma_migrations' ORDER BY relname`);
  return rows as Table[];
}

export async function listSequences(session: SqlSession): Promise<{ name: string; value: string }[]> {
  const { rows } = await session.query(`SELECT sequencename::text AS name, last_value::text AS value
    FROM pg_sequences WHERE schemaname = current_schema() AND last_value IS NOT NULL ORDER BY 1`);
  return rows as { name: string; value: string }[];
}

/**
 * Loads rows in any order, with no more rights than the tables' owner has. The foreign keys are checked as they are
 * put back. Call it inside a transaction.
 */
export async function withoutConstraints<Value>(
  session: SqlSession,
  tables: readonly Table[],
  load: () => Promise<Value>,
): Promise<Value> {
  const { rows } = await session.query(`SELECT
      format('ALTER TABLE %s DROP CONSTRAINT %I', conrelid::regclass, conname) AS drop,
      format('ALTER TABLE %s ADD CONSTRAINT %I %s', conrelid::regclass, conname, pg_get_constraintdef(c.oid)) AS add
    FROM pg_constraint c JOIN pg_namespace n ON n.oid = connamespace
    WHERE contype = 'f' AND nspname = current_schema()`);
  const keys = rows as { drop: string; add: string }[];
  const triggers = (state: string): string[] =>
    tables.map(({ quoted }) => `ALTER TABLE ${quoted} ${state} TRIGGER USER`);
  await session.exec([...keys.map(({ drop }) => drop), ...triggers("DISABLE")].join(";"));
  const value = await load();
  await session.exec([...keys.map(({ add }) => add), ...triggers("ENABLE")].join(";"));
  return value;
}
