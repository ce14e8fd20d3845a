import type { z } from "zod";
import type { ResponseOf } from "../governance/all-commands";
import type { JobStatus } from "../server/work/commands/job-status";
import type { LongCommand } from "../server/work/commands/run-command-job";
import { Job, type Revised } from "./shapes";

export function revised({
  reviewId,
  revisionHash,
  lapsedCorrections,
}: ResponseOf<"load-files">): z.input<typeof Revised> {
  return { reviewId, revision: revisionHash, lapsedCorrections };
}

export function publicJob(job: JobStatus): z.output<typeof Job> {
  if (job.state !== "done") return Job.parse(job);
  const done = job.response as ResponseOf<LongCommand>;
  return Job.parse({ ...job, response: "revisionHash" in done ? revised(done) : done });
}
