import { z } from "zod";
import { identifier } from "../../governance/fields";
import { jobStatus, stopJob } from "../../server/work/commands/job-status";
import { endpoint } from "../endpoint";
import { publicJob } from "../public-job";
import { Job } from "../shapes";

const OF_JOB = {
  path: "/jobs/{jobId}",
  scope: "data",
  parameters: z.object({ jobId: identifier }),
  response: Job,
} as const;

export const getJob = endpoint({
  ...OF_JOB,
  id: "getJob",
  method: "GET",
  summary: "Follow a load that was answered with 202",
  description: "Only its author can, and a job is kept for a day.",
  handle: async (context, { jobId }) => publicJob(await jobStatus(context, jobId)),
});

export const deleteJob = endpoint({
  ...OF_JOB,
  id: "stopJob",
  method: "DELETE",
  summary: "Ask a load to stop",
  description: "One that is already saving may finish, so follow it until it has ended.",
  handle: async (context, { jobId }) => publicJob(await stopJob(context, jobId)),
});
