import type { Workspace } from "../../../governance/workspace";
import type { Queue } from "../../../jobs/queue";
import { dropParts } from "../../../ledger/parts";
import { GIVEN_UP, handOn, standingOf } from "../lease";
import { endJob, type Outcome } from "./job-status";
import { commandJob, commandLease } from "./run-command-job";

const KEPT_MS = 24 * 3_600_000;
const FAILED: Outcome = { state: "failed", failure: { kind: "fault", message: GIVEN_UP, problems: [] } };

/** Queues again the commands whose workers have gone silent, and forgets old ones. */
export async function rescueJobs(workspace: Workspace, queue: Queue): Promise<void> {
  const { db } = workspace;
  const now = workspace.now();
  const expired = new Date(now.getTime() - KEPT_MS);
  const jobs = await db.commandJob.findMany({
    where: { OR: [{ outcome: null }, { createdAt: { lt: expired } }] },
    select: { id: true, attempts: true, beatAt: true, createdAt: true },
  });
  for (const job of jobs) {
    const [{ id }, standing] = [job, standingOf(job, now)];
    if (job.createdAt < expired) {
      await db.commandJob.deleteMany({ where: { id } });
      await dropParts(db, id);
    } else if (standing === "given-up") await endJob(db, job, FAILED);
    else if (standing === "silent")
      await handOn(workspace, commandLease(id), job, (tx) =>
        queue.add(commandJob(workspace), { id }, { tx }),
      );
  }
}
