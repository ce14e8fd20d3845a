import { randomUUID } from "node:crypto";
import { cpSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import pg from "pg";
import { afterAll, describe, inject, onTestFinished } from "vitest";
import { connectEmbedded, connectServer } from "../db/connect";
import { ROOT } from "../setup/step.js";

export const MIGRATIONS = path.join(ROOT, "prisma/migrations");

export function scratchFolder() {
  const folder = mkdtempSync(path.join(tmpdir(), "gw-test-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export const hasServer = Boolean(inject("postgresSocket"));

export async function newServerDatabase() {
  const url = (name) => `postgresql://test@localhost:5432/${name}?host=${inject("postgresSocket")}`;
  const name = `t${randomUUID().replaceAll("-", "")}`;
  const admin = new pg.Client(url("postgres"));
  await admin.connect();
  await admin.query(`CREATE DATABASE ${name}`);
  await admin.end();
  return url(name);
}

export function closedAfterTest(connection) {
  onTestFinished(() => connection.close());
  return connection;
}

/** Declares the same tests for each database. `connect` gives the test an empty one of its own. */
export function onBothDatabases(name, tests) {
  describe(`${name}, embedded`, () => {
    // Copying a cluster is much quicker than making one.
    let template;
    afterAll(() => template && rmSync(template, { recursive: true, force: true }));
    tests(async () => {
      if (!template) {
        template = mkdtempSync(path.join(tmpdir(), "gw-template-"));
        await (await connectEmbedded(template, MIGRATIONS)).close();
      }
      const folder = scratchFolder();
      cpSync(template, folder, { recursive: true });
      return closedAfterTest(await connectEmbedded(folder, MIGRATIONS));
    });
  });
  describe.skipIf(!hasServer)(`${name}, on a PostgreSQL server (skipped if none is installed)`, () => {
    tests(async () => closedAfterTest(await connectServer(await newServerDatabase(), MIGRATIONS)));
  });
}
