import type { JobStatus } from "@/lib/server/work/commands/job-status";
import { callServer, type Answer } from "./call-server";

export interface Upload {
  /** The part that has been sent, from 0 to 1. */
  sent: number;
  /** What the server is doing with it, if it has said. */
  step?: string;
  cancel: () => void;
}

const POLL_MS = 500;

/** A job outlives a restart of the server, so this many questions in a row may go unanswered. */
const PATIENCE = 120;

const STEPS = { waiting: "Waiting for a worker", running: "Starting", stopping: "Stopping" };

/** Reports a job's steps until it ends. It resolves to null if it is stopped in time. */
export async function followJob<Value>(
  url: string,
  onProgress: (upload: Upload) => void,
): Promise<Answer<Value> | null> {
  let stop = false;
  const cancel = (): void => {
    stop = true;
    onProgress({ sent: 1, step: STEPS.stopping, cancel });
  };
  onProgress({ sent: 1, step: STEPS.waiting, cancel });
  for (let unanswered = 0; ;) {
    const { value: job, failure } = await callServer<JobStatus<Value>>(url, {
      method: stop ? "DELETE" : "GET",
    });
    if (failure) {
      // The job may yet finish. As a fault this keeps the command's key, so that trying again cannot do it twice.
      if (failure.kind !== "fault" || ++unanswered > PATIENCE)
        return { failure: { ...failure, kind: "fault" } };
      onProgress({ sent: 1, step: "Waiting for the server", cancel });
    } else {
      unanswered = 0;
      if (job.state === "done") return { value: job.response };
      if (job.state === "failed") return { failure: job.failure };
      if (job.state === "stopped") return null;
      const state = stop ? "stopping" : job.state;
      onProgress({ sent: 1, step: (state === "running" && job.step) || STEPS[state], cancel });
    }
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
  }
}
