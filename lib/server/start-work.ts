import type { Queue } from "../jobs/queue";
import { startWorker, type Worker } from "../jobs/worker";
import { log } from "../log/log";
import { messageDuties } from "../notify/message-duties";
import type { MessageSettings } from "../notify/settings";
import type { Workspace } from "../governance/workspace";

/** Everything that is done in the background. A new kind of job is added here. */
export function startWork(workspace: Workspace, queue: Queue, settings: MessageSettings): Worker {
  return startWorker(queue, messageDuties(workspace, queue, settings), log);
}
