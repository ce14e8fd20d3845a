import { execFileSync } from "node:child_process";
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import pg from "pg";

const DEBIAN = "/usr/lib/postgresql";
const NOBODY = 65534;

/** For what refuses to run as root, or must be shown not to need it. */
export const NOT_ROOT = process.getuid?.() === 0 ? { uid: NOBODY, gid: NOBODY } : {};

export const urlOf = (socket, name) => `postgresql://test@localhost:5432/${name}?host=${socket}`;

/** One statement on a connection of its own. */
export async function ask(url, sql) {
  const client = new pg.Client(url);
  await client.connect();
  return (await client.query(sql).finally(() => client.end())).rows;
}

/** Starts a throwaway PostgreSQL server that listens on a socket only, or returns null if none is installed. */
export function startPostgres(parent = tmpdir()) {
  const debian = existsSync(DEBIAN)
    ? readdirSync(DEBIAN).map((version) => path.join(DEBIAN, version, "bin"))
    : [];
  const bin = [...debian, ...process.env.PATH.split(path.delimiter)].find((folder) =>
    existsSync(path.join(folder, "initdb")),
  );
  if (!bin) {
    if (process.env.REQUIRE_POSTGRES)
      throw new Error("REQUIRE_POSTGRES is set, but PostgreSQL is not installed");
    return null;
  }
  const socket = mkdtempSync(path.join(parent, "gw-pg-"));
  if (NOT_ROOT.uid) chownSync(socket, NOBODY, NOBODY);
  const run = (program, ...args) =>
    execFileSync(path.join(bin, program), ["-D", "data", ...args], {
      ...NOT_ROOT,
      cwd: socket,
      stdio: "pipe",
    });
  // The zone is not UTC on purpose.
  const settings = `-k ${socket} -p 5432 -c listen_addresses= -c fsync=off -c timezone=Asia/Seoul`;
  const start = () => run("pg_ctl", "-w", "-l", "log", "-o", settings, "start");
  const crash = () => run("pg_ctl", "-m", "immediate", "stop");

  run("initdb", "-U", "test", "-A", "trust", "-E", "UTF8", "--no-locale", "--no-sync");
  start();
  return {
    socket,
    url: urlOf(socket, "postgres"),
    start,
    crash,
    remove() {
      if (existsSync(path.join(socket, "data/postmaster.pid"))) crash();
      rmSync(socket, { recursive: true, force: true });
    },
  };
}

export default function setup({ provide }) {
  const server = startPostgres();
  if (!server)
    console.log("PostgreSQL is not installed, so the database tests run on the embedded database only.");
  provide("postgresSocket", server?.socket ?? null);
  return () => server?.remove();
}
