import { setTimeout } from "node:timers/promises";
import type { Queries } from "../../db/database";
import type { Workspace } from "../../governance/workspace";

/**
 * Long work is a row that one worker at a time holds. The queue only says that the row is there: it is the
 * heartbeat that says whether its worker lives, and a second job for a row that is held finds it taken, and ends.
 */
export interface Lease {
  /** How many workers have started on it. */
  attempts: number;
  /** When its worker last showed that it was alive. Null while it has none. */
  beatAt: Date | null;
  progress: string | null;
  /** Its author has asked for it to stop. */
  stopping?: boolean;
}

/** Changes one piece of work if it has not ended and is as `where` says, and gives its row as changed. */
export type ChangeLease<Row extends Lease> = (
  db: Queries,
  where: Partial<Pick<Lease, "attempts" | "beatAt">>,
  data: Pick<Lease, "beatAt" | "progress"> & { attempts?: { increment: 1 } },
) => Promise<Row[]>;

export interface Held<Row> {
  row: Row;
  /** Aborted once the work is no longer wanted, or a later attempt has taken it over. */
  signal: AbortSignal;
  /** Stored with the next beat. */
  report: (progress: string) => void;
}

const BEAT_MS = 500;

/** After this long without a beat, a worker is taken for dead, long before the queue would notice. */
export const SILENT_MS = 20_000;

/** A job may be what kills its workers, and must not be given every one there is. */
const ATTEMPTS = 3;
export const GIVEN_UP = `${ATTEMPTS} workers stopped while they ran this, perhaps for lack of memory. It is safe to try again.`;

/** Claims the work unless another worker has, and beats while `work` runs. What that returns stores how it ended. */
export async function holding<Row extends Lease>(
  workspace: Workspace,
  change: ChangeLease<Row>,
  work: (held: Held<Row>) => Promise<() => Promise<unknown>>,
): Promise<void> {
  const { db } = workspace;
  let progress: string | null = null;
  const alive = (): Pick<Lease, "beatAt" | "progress"> => ({ beatAt: workspace.now(), progress });
  const [row] = await change(db, { beatAt: null }, { ...alive(), attempts: { increment: 1 } });
  if (!row) return;

  const [unwanted, ended] = [new AbortController(), new AbortController()];
  const heed = ([own]: Row[]): void => (!own || own.stopping ? unwanted.abort() : undefined);
  heed([row]);
  const beating = (async () => {
    while (await setTimeout(BEAT_MS, true, { signal: ended.signal }).catch(() => false))
      // A database that is away is the work's to report.
      await change(db, { attempts: row.attempts }, alive()).then(heed, () => undefined);
  })();
  const report = (step: string): void => void (progress = step);
  const end = await work({ row, signal: unwanted.signal, report }).finally(() => {
    ended.abort();
    return beating;
  });
  await end();
}

export function standingOf(
  { attempts, beatAt }: Pick<Lease, "attempts" | "beatAt">,
  now: Date,
): "waiting" | "running" | "silent" | "given-up" {
  if (!beatAt) return "waiting";
  if (now.getTime() - beatAt.getTime() <= SILENT_MS) return "running";
  return attempts < ATTEMPTS ? "silent" : "given-up";
}

/** Frees the work and queues it again, unless it has moved on since it was read. */
export function handOn<Row extends Lease>(
  { db }: Workspace,
  change: ChangeLease<Row>,
  { attempts, beatAt }: Pick<Lease, "attempts" | "beatAt">,
  queueAgain: (tx: Queries) => Promise<void>,
): Promise<void> {
  return db.$transaction(async (tx) => {
    const [freed] = await change(tx, { attempts, beatAt }, { beatAt: null, progress: null });
    if (freed) await queueAgain(tx);
  });
}
