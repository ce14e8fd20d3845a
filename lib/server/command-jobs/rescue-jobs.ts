import type { Workspace } from "../../governance/workspace";
import type { Queue } from "../../jobs/queue";
import { dropParts } from "../../ledger/parts";
import { endJob, type Outcome } from "./job-status";
import { commandJob } from "./run-command-job";

const SILENT_MS = 20_000;
const KEPT_MS = 24 * 3_600_000;

/** A job may be what kills its workers, and must not be given every one there is. */
const ATTEMPTS = 3;
const GIVEN_UP: Outcome = {
  state: "failed",
  failure: {
    kind: "fault",
    message: `${ATTEMPTS} workers stopped while they ran this, perhaps for lack of memory. It is safe to try again.`,
    problems: [],
  },
};

/** Queues again the commands whose workers have gone silent, long before the queue would, and forgets old ones. */
export async function rescueJobs(workspace: Workspace, queue: Queue): Promise<void> {
  const { db } = workspace;
  const now = workspace.now().getTime();
  const silent = { outcome: null, beatAt: { lt: new Date(now - SILENT_MS) } };
  const expired = new Date(now - KEPT_MS);
  const due = await db.commandJob.findMany({
    where: { OR: [silent, { createdAt: { lt: expired } }] },
    select: { id: true, attempts: true, createdAt: true },
  });
  for (const { id, attempts, createdAt } of due) {
    if (createdAt < expired) {
      await db.commandJob.deleteMany({ where: { id } });
      await dropParts(db, id);
    } else if (attempts >= ATTEMPTS) await endJob(db, { id, attempts }, GIVEN_UP);
    else
      await db.$transaction(async (tx) => {
        const { count } = await tx.commandJob.updateMany({
          where: { id, attempts, ...silent },
          data: { beatAt: null, step: null },
        });
        if (count > 0) await queue.add(commandJob(workspace), { id }, { tx });
      });
  }
}
