import { statfsSync } from "node:fs";

/** A fault that is not the product's, and that ends without a restart once its cause has gone. */
export type Outage = "disk-full" | "database-unreachable";

export const OUTAGE_MESSAGES: Readonly<Record<Outage, string>> = {
  "disk-full":
    "The server's disk is full. Nothing that was saved has been lost. Try again once an administrator has made room.",
  "database-unreachable":
    "The database cannot be reached, and may be restarting. Nothing that was saved has been lost. Try again in a moment.",
};

/** Two segments of the write-ahead log. */
const ROOM_MB = 32;

// The codes of Node, of PostgreSQL, of Prisma and of its adapter.
const DISK_FULL = /^(ENOSPC|EDQUOT|53100)$/;
const UNREACHABLE =
  /^(ECONN(REFUSED|RESET)|EPIPE|ETIMEDOUT|E(HOST|NET)UNREACH|ENOTFOUND|EAI_AGAIN|08\w{3}|57P0[123]|53300|P10(01|02|08|17)|DatabaseNotReachable|ConnectionClosed)$/;
// The driver gives these no code, or for a missing socket one that a missing file has too.
const DROPPED =
  /^(Connection terminated|Client has encountered a connection error|timeout exceeded when trying to connect|connect ENOENT)/m;

interface Layer {
  code?: unknown;
  originalCode?: unknown;
  kind?: unknown;
  message?: unknown;
  cause?: unknown;
  meta?: { driverAdapterError?: unknown };
}

/** Each layer wraps the error of the one below in its own way. */
export function outageOf(error: unknown, depth = 0): Outage | null {
  if (typeof error !== "object" || error === null || depth > 5) return null;
  const { code, originalCode, kind, message, cause, meta } = error as Layer;
  const codes = [code, originalCode, kind].map(String);
  if (codes.some((one) => DISK_FULL.test(one))) return "disk-full";
  if (codes.some((one) => UNREACHABLE.test(one)) || DROPPED.test(String(message)))
    return "database-unreachable";
  return outageOf(meta?.driverAdapterError ?? cause, depth + 1);
}

export function requireRoom(folder: string): void {
  const { bavail, bsize, blocks } = statfsSync(folder);
  // Some network file systems report no size at all.
  if (blocks > 0 && bavail * bsize < ROOM_MB * 1024 * 1024)
    throw Object.assign(new Error(`the disk that holds ${folder} is full: it needs ${ROOM_MB} MB free`), {
      code: "ENOSPC",
    });
}
