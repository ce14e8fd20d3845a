import { execFileSync } from "node:child_process";
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";

const DEBIAN = "/usr/lib/postgresql";
const NOBODY = 65534;

/** Starts a throwaway PostgreSQL server for the database tests, if one is installed. It listens on a socket only. */
export default function setup({ provide }) {
  const debian = existsSync(DEBIAN)
    ? readdirSync(DEBIAN).map((version) => path.join(DEBIAN, version, "bin"))
    : [];
  const bin = [...debian, ...process.env.PATH.split(path.delimiter)].find((folder) =>
    existsSync(path.join(folder, "initdb")),
  );
  if (!bin) {
    if (process.env.REQUIRE_POSTGRES)
      throw new Error("REQUIRE_POSTGRES is set, but PostgreSQL is not installed");
    console.log("PostgreSQL is not installed, so the database tests run on the embedded database only.");
    provide("postgresSocket", null);
    return;
  }
  const folder = mkdtempSync(path.join(tmpdir(), "gw-pg-"));
  // PostgreSQL refuses to run as root.
  const user = process.getuid?.() === 0 ? { uid: NOBODY, gid: NOBODY } : {};
  if (user.uid) chownSync(folder, NOBODY, NOBODY);
  const run = (program, ...args) =>
    execFileSync(path.join(bin, program), ["-D", "data", ...args], { ...user, cwd: folder, stdio: "pipe" });

  run("initdb", "-U", "test", "-A", "trust", "-E", "UTF8", "--no-locale", "--no-sync");
  // The zone is not UTC on purpose.
  run(
    "pg_ctl",
    "-w",
    "-l",
    "log",
    "-o",
    `-k ${folder} -p 5432 -c listen_addresses= -c fsync=off -c timezone=Asia/Seoul`,
    "start",
  );
  provide("postgresSocket", folder);
  return () => {
    run("pg_ctl", "-m", "immediate", "stop");
    rmSync(folder, { recursive: true, force: true });
  };
}
