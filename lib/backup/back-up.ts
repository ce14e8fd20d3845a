import { createWriteStream, existsSync, readFileSync, renameSync, rmSync } from "node:fs";
import path from "node:path";
import { pipeline } from "node:stream/promises";
import { createGzip } from "node:zlib";
import { withSession } from "../db/connect";
import { appliedMigrations, type SqlSession } from "../db/migrate";
import { notaryFiles } from "../ledger/notary";
import type { Header, Marker } from "./archive";
import { listSequences, listTables, type Table } from "./catalogue";

/** A workspace's data folder, and its server if it has one. */
export interface Place {
  folder: string;
  url?: string;
}

export interface BackedUp {
  rows: number;
  hasKey: boolean;
}

/** The results of long jobs and the summaries of reviews can be half a gigabyte each, and are worked out again. */
const WITHOUT_DERIVED = new Map([
  ["Derivation", "false"],
  ["RevisionSummary", "false"],
  ["RevisionOutcome", "false"],
  ["Part", `owner NOT IN (SELECT owner FROM "Derivation")`],
]);

/** Writes the workspace as it stood at one moment. The database is only read, so this is safe before an upgrade. */
export async function backUp(
  place: Place,
  file: string,
  { withKey }: { withKey: boolean },
): Promise<BackedUp> {
  if (existsSync(file)) throw new Error(`${file} exists. Give the backup a new name`);
  if (!place.url && !existsSync(path.join(place.folder, "database")))
    throw new Error(
      `there is no workspace in ${place.folder}. Name its folder with --data, or set DATABASE_URL`,
    );
  const { key, copies } = notaryFiles(place.folder);
  // Read before the database, so that no copy is of an entry that the backup lacks.
  const checkpoints = existsSync(copies) ? readFileSync(copies, "utf8") : "";
  const signingKey = withKey && existsSync(key) ? readFileSync(key, "utf8") : null;
  const line = (value: Header | Marker): string => `${JSON.stringify(value)}\n`;
  let rows = 0;

  async function* content(session: SqlSession): AsyncGenerator<string> {
    await session.exec("BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY");
    const tables = await listTables(session);
    if (!tables.some(({ name }) => name === "Workspace")) throw new Error("the database holds no workspace");
    const kept = tables.some(({ name }) => name === "Derivation")
      ? WITHOUT_DERIVED
      : new Map<string, string>();
    const [at, migrations] = [new Date().toISOString(), await appliedMigrations(session)];
    yield line({ format: "groundwork-backup-1", at, migrations, checkpoints, signingKey });
    for (const table of tables) {
      yield line(["table", table.name]);
      for await (const batch of readRows(session, table, kept.get(table.name))) {
        rows += batch.length;
        yield `${batch.join("\n")}\n`;
      }
    }
    for (const { name, value } of await listSequences(session)) yield line(["sequence", name, value]);
    await session.exec("COMMIT");
    yield line(["end", rows]);
  }

  const unfinished = `${file}.${process.pid}.partial`;
  try {
    await withSession(place, (session) =>
      pipeline(content(session), createGzip(), createWriteStream(unfinished, { mode: 0o600, flush: true })),
    );
    renameSync(unfinished, file);
  } finally {
    rmSync(unfinished, { force: true });
  }
  return { rows, hasKey: signingKey !== null };
}

/** The database writes the JSON and reads it back, so no value passes through a JavaScript number or date. */
export async function* readRows(
  session: SqlSession,
  { quoted, bulky }: Table,
  kept = "true",
): AsyncGenerator<string[]> {
  await session.exec(
    `DECLARE backup CURSOR FOR SELECT row_to_json(t.*)::text AS row FROM ${quoted} t WHERE ${kept}`,
  );
  for (;;) {
    const { rows } = await session.query(`FETCH ${bulky ? 1 : 200} FROM backup`);
    if (rows.length === 0) break;
    // Only a JSON column can bring a line break, and there it is mere spacing.
    yield (rows as { row: string }[]).map(({ row }) => row.replaceAll("\n", " "));
  }
  await session.exec("CLOSE backup");
}
