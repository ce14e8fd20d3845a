import { randomUUID } from "node:crypto";
import { cpSync, existsSync, mkdtempSync, rmSync } from "node:fs";
import { rename } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { PGlite } from "@electric-sql/pglite";
import { describe, inject, onTestFinished } from "vitest";
import { connectEmbedded, connectServer } from "../db/connect";
import { openNotary } from "../ledger/notary";
import { MIGRATIONS } from "../server/connect-to";
import { ask, urlOf } from "./postgres-server";

export { MIGRATIONS };

export function scratchFolder() {
  const folder = mkdtempSync(path.join(tmpdir(), "gw-test-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export const scratchNotary = () => openNotary(scratchFolder());

export const hasServer = Boolean(inject("postgresSocket"));

export async function newServerDatabase(options = "") {
  const name = `t${randomUUID().replaceAll("-", "")}`;
  await ask(urlOf(inject("postgresSocket"), "postgres"), `CREATE DATABASE ${name} ${options}`);
  return urlOf(inject("postgresSocket"), name);
}

export function closedAfterTest(connection) {
  onTestFinished(() => connection.close());
  return connection;
}

/** Runs SQL as the database's owner can, with the append-only triggers and the foreign keys switched off. */
export function behindTriggers(db, ...statements) {
  return db.$transaction(async (tx) => {
    await tx.$executeRawUnsafe("SET LOCAL session_replication_role = replica");
    for (const statement of statements) await tx.$executeRawUnsafe(statement);
  });
}

const EMPTY_EVERY_TABLE = `DO $$ DECLARE name text; BEGIN
  FOR name IN SELECT tablename FROM pg_tables WHERE schemaname = 'public' AND tablename <> '_prisma_migrations'
  LOOP EXECUTE format('DELETE FROM %I', name); END LOOP; END $$`;

/** Puts an embedded database with no tables in a data folder. Making one takes seconds, so a run makes one and copies it. */
export async function withBareDatabase(folder) {
  const bare = path.join(inject("runFolder"), "bare");
  if (!existsSync(bare)) {
    const made = mkdtempSync(`${bare}-`);
    await (await PGlite.create(made)).close();
    // Another worker may have been first, and its database is as good.
    await rename(made, bare).catch((error) => {
      if (!existsSync(bare)) throw error;
    });
  }
  cpSync(bare, path.join(folder, "database"), { recursive: true });
  return folder;
}

async function openEmbedded() {
  const folder = mkdtempSync(path.join(inject("runFolder"), "embedded-"));
  return connectEmbedded(await withBareDatabase(folder), MIGRATIONS);
}

const openServer = async () => connectServer(await newServerDatabase(), MIGRATIONS);

/** Making a database takes seconds and emptying one takes milliseconds, so each worker keeps one of each kind. */
const kept = new Map();

async function emptied(open) {
  if (!kept.has(open)) kept.set(open, open());
  const connection = await kept.get(open);
  await behindTriggers(connection.db, EMPTY_EVERY_TABLE);
  return connection;
}

/** An empty database: the PostgreSQL server if one is installed, or else the embedded one. Do not close it. */
export const emptyDatabase = () => emptied(hasServer ? openServer : openEmbedded);

/** Declares the same tests for each database. `connect` gives the test an empty one, which it must not close. */
export function onBothDatabases(name, tests) {
  describe(`${name}, embedded`, () => tests(() => emptied(openEmbedded)));
  describe.skipIf(!hasServer)(`${name}, on a PostgreSQL server (skipped if none is installed)`, () =>
    tests(() => emptied(openServer)),
  );
}
