import { witnessHead } from "../governance/write-lock";
import { startWorker, type Worker } from "../jobs/worker";
import { log } from "../diagnostics/log";
import { messageDuties } from "../notify/message-duties";
import type { MessageSettings } from "../notify/settings";
import { rescueJobs } from "./work/commands/rescue-jobs";
import { commandJob } from "./work/commands/run-command-job";
import { forgetOldResults } from "./work/derivations/forget-results";
import type { Runtime } from "./runtime";
import { queueSummaries, summaryJob } from "./summary-job";

/** Everything that is done in the background. A new kind of job is added here. */
export function startWork(
  { workspace, queue, derivations }: Runtime,
  settings: MessageSettings,
  takesJobs: boolean,
): Worker {
  const messages = messageDuties(workspace, queue, settings);
  const witness = (): Promise<unknown> => witnessHead(workspace);
  const worker = startWorker(
    queue,
    takesJobs
      ? {
          jobs: [...messages.jobs, commandJob(workspace), summaryJob(workspace.db), ...derivations.jobs],
          sweeps: {
            witness,
            messages: messages.sweep,
            commands: () => rescueJobs(workspace, queue),
            summaries: () => queueSummaries(workspace.db, queue),
            results: () => forgetOldResults(workspace),
          },
        }
      : { jobs: [], sweeps: { witness } },
    log,
  );
  return {
    stop() {
      derivations.stop();
      return worker.stop();
    },
  };
}
