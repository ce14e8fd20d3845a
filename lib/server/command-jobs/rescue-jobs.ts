import type { Workspace } from "../../governance/workspace";
import { ATTEMPTS, GIVEN_UP, SILENT_MS } from "../../jobs/heartbeat";
import type { Queue } from "../../jobs/queue";
import { dropParts } from "../../ledger/parts";
import { endJob, type Outcome } from "./job-status";
import { commandJob } from "./run-command-job";

const KEPT_MS = 24 * 3_600_000;
const FAILED: Outcome = { state: "failed", failure: { kind: "fault", message: GIVEN_UP, problems: [] } };

/** Queues again the commands whose workers have gone silent, and forgets old ones. */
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
    } else if (attempts >= ATTEMPTS) await endJob(db, { id, attempts }, FAILED);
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
