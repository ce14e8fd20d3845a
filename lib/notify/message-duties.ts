import { addDeliveries } from "../governance/messages/deliveries";
import { reissueOpens } from "../governance/trackers/reissue";
import type { Workspace } from "../governance/workspace";
import type { Job } from "../jobs/job";
import type { Queue } from "../jobs/queue";
import { lastEntry } from "../ledger/read-entries";
import { listAwaiting } from "./awaiting";
import { deliverJob } from "./deliver";
import { listReaders, mailBody } from "./readers";
import type { MessageSettings } from "./settings";
import { tellFiles } from "./tell-files";
import { tellNotices } from "./tell-notices";

/**
 * No command sends anything. Whenever the log has grown, a worker compares what is so with what has been told,
 * and every step of that can be repeated, so nothing is lost or doubled wherever a process dies.
 */
export function messageDuties(
  workspace: Workspace,
  queue: Queue,
  settings: MessageSettings,
): { jobs: Job[]; sweep: () => Promise<void> } {
  const { db } = workspace;
  const deliver = deliverJob(workspace, settings);
  let sweptTo: number | undefined;

  async function tellAwaiting(): Promise<void> {
    const readers = await listReaders(db, "tasks");
    const messages = (await listAwaiting(workspace)).flatMap(({ occasion, subject, path, awaits }) => {
      const body = mailBody(`${subject}. Sign in to see it:`, path, settings.address);
      return readers.filter(awaits).map(({ id }) => ({ occasion, userId: id, type: "tasks", subject, body }));
    });
    await addDeliveries(db, messages, workspace.now());
  }

  async function queuePending(): Promise<void> {
    for (const pending of await db.delivery.findMany({
      where: { state: "pending" },
      select: { id: true, jobId: true },
      orderBy: { createdAt: "asc" },
    }))
      await queue.add(deliver, pending, { id: pending.jobId });
  }

  async function sweep(): Promise<void> {
    const head = await lastEntry(db);
    if (head?.seq === sweptTo) return;
    try {
      await tellNotices(workspace, settings);
      if (settings.mail) await tellAwaiting();
      await tellFiles(workspace, settings);
      // If it issues any, the log grows, and the next sweep tells of them.
      await reissueOpens(workspace);
    } finally {
      await queuePending();
    }
    sweptTo = head?.seq;
  }

  return { jobs: [deliver], sweep };
}
