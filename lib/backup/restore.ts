import { existsSync, readFileSync } from "node:fs";
import { withSession } from "../db/connect";
import { requireUtf8 } from "../db/encoding";
import { applyMigrations, changingSchema, splitMigrations, type SqlSession } from "../db/migrate";
import { writeOnce } from "../db/write-once";
import { notaryFiles } from "../ledger/notary";
import { Damaged, Header, Marker, parseLine, readLines } from "./archive";
import type { BackedUp, Place } from "./back-up";
import { listTables, withoutConstraints, type Table } from "./catalogue";

const BATCH_CHARACTERS = 2_000_000;

/**
 * Fills an empty database, all or nothing. The rows go into the tables as the backup's release had them, and the
 * later migrations then run on them, as they would have in an upgrade.
 */
export async function restore(
  place: Place,
  file: string,
  migrations: string,
): Promise<BackedUp & { at: string }> {
  if (!existsSync(file)) throw new Error(`${file}: there is no such file`);
  const lines = readLines(file);
  try {
    const header = parseLine(Header, (await lines.next()).value ?? "", file);
    const { at, checkpoints, signingKey } = header;
    const { had, lacking } = splitMigrations(migrations, header.migrations);
    const { key, copies } = notaryFiles(place.folder);
    if (existsSync(copies) || (signingKey && existsSync(key) && readFileSync(key, "utf8") !== signingKey))
      throw new Error(`${place.folder} belongs to a workspace. Restore into a new folder, named with --data`);

    const rows = await withSession(place, (session) =>
      changingSchema(session, async () => {
        if ((await listTables(session)).length > 0)
          throw new Error("the database has tables in it. Restore into a new, empty one");
        await requireUtf8(session);
        await applyMigrations(session, had);
        const tables = await listTables(session);
        const count = await withoutConstraints(session, tables, () => loadRows(session, tables, lines, file));
        await applyMigrations(session, lacking);
        // Before the commit, so that the log is never there without its key.
        if (signingKey) writeOnce(key, () => signingKey);
        return count;
      }),
    );
    if (checkpoints) writeOnce(copies, () => checkpoints);
    return { rows, at, hasKey: signingKey !== null };
  } finally {
    await lines.return(undefined);
  }
}

async function loadRows(
  session: SqlSession,
  tables: readonly Table[],
  lines: AsyncIterable<string>,
  file: string,
): Promise<number> {
  let table: Table | undefined;
  let batch = "";
  let rows = 0;
  let stated: number | undefined;

  async function flush(): Promise<void> {
    if (!batch) return;
    if (!table) throw new Damaged(file);
    const insert = `INSERT INTO ${table.quoted} OVERRIDING SYSTEM VALUE
      SELECT * FROM json_populate_recordset(NULL::${table.quoted}, $1::text::json)`;
    await session.query(insert, [`[${batch}]`]).catch((error: { code?: string }) => {
      // PostgreSQL's classes for bad data and broken constraints.
      throw /^2[23]/.test(error.code ?? "") ? new Damaged(file) : error;
    });
    batch = "";
  }

  for await (const line of lines) {
    if (line.startsWith("{")) {
      batch += batch ? `,${line}` : line;
      rows++;
      if (batch.length > BATCH_CHARACTERS) await flush();
      continue;
    }
    await flush();
    const marker = parseLine(Marker, line, file);
    if (marker[0] === "end") stated = marker[1];
    else if (marker[0] === "sequence")
      await session.query("SELECT setval(quote_ident($1)::regclass, $2::text::bigint)", [
        marker[1],
        marker[2],
      ]);
    else {
      table = tables.find(({ name }) => name === marker[1]);
      if (!table) throw new Error(`the backup has a table ${marker[1]}, which no migration makes`);
      // A migration may have put rows there, and the backup has those too.
      await session.exec(`DELETE FROM ${table.quoted}`);
    }
  }
  if (stated !== rows) throw new Damaged(file);
  return rows;
}
