import type { SqlSession } from "./migrate";

/** Null for UTF8. Any other encoding refuses some companies' names, or stores them without checking. */
export async function wrongEncoding(session: SqlSession): Promise<string | null> {
  const { rows } = await session.query("SHOW server_encoding");
  const [{ server_encoding: encoding }] = rows as [{ server_encoding: string }];
  return encoding === "UTF8" ? null : encoding;
}

export async function requireUtf8(session: SqlSession): Promise<void> {
  const encoding = await wrongEncoding(session);
  if (encoding)
    throw new Error(
      `the database's encoding is ${encoding}, and a workspace needs UTF8. Make one with: createdb --encoding=UTF8 --locale=C --template=template0 groundwork`,
    );
}

export async function holdsWorkspace(session: SqlSession): Promise<boolean> {
  const found = async (sql: string): Promise<boolean> => (await session.query(sql)).rows.length > 0;
  return (
    (await found(`SELECT 1 WHERE to_regclass('"Workspace"') IS NOT NULL`)) &&
    found(`SELECT 1 FROM "Workspace"`)
  );
}
