import { setTimeout } from "node:timers/promises";
import { LRUCache } from "lru-cache";
import type { Task } from "../../compute/task";
import { Unfinished } from "../../governance/derive";
import { perform } from "../../governance/perform";
import type { Workspace } from "../../governance/workspace";
import { lastSeq } from "../../ledger/read-entries";
import { verifyStretch, type Stretch, type StretchVerdict } from "../../ledger/stretch";
import { verifyLog, type LogVerification } from "../../ledger/verify-log";

export const checkStretch: Task<Stretch, StretchVerdict> = {
  name: "check-stretch",
  lane: "log",
  isLong: ({ after }) => after.entries > 0,
  run: verifyStretch,
};

interface Check {
  done: number;
  verdict: Promise<LogVerification>;
}

const PATIENCE_MS = 300;
const followed = new LRUCache<string, Check>({ max: 100, ttl: 10 * 60_000, updateAgeOnGet: true });

/**
 * This is no job, because a job's result passes through the database, where whoever had altered the log could forge it.
 * An impatient request follows one check by a name of its own choosing, and each verdict is given once.
 */
export async function checkLog(workspace: Workspace, name?: string): Promise<LogVerification> {
  if (!workspace.impatient || !name) return startCheck(workspace).verdict;
  const check = followed.get(name) ?? startCheck(workspace);
  followed.set(name, check);
  if (await Promise.race([Promise.allSettled([check.verdict]), setTimeout(PATIENCE_MS, false)])) {
    followed.delete(name);
    return check.verdict;
  }
  const count = { done: check.done, of: await lastSeq(workspace.db), unit: "entries" };
  throw new Unfinished({ progress: { step: "Checked", count } });
}

function startCheck(workspace: Workspace): Check {
  const check: Check = {
    done: 0,
    verdict: verifyLog(workspace.db, workspace.notary, (stretch) => {
      check.done = stretch.after.entries;
      return perform({ workspace }, checkStretch, stretch);
    }),
  };
  return check;
}
