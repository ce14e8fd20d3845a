import { guardRoute } from "@/lib/auth/guard-route";
import { jobStatus, stopJob } from "@/lib/server/work/commands/job-status";

export const GET = guardRoute<{ id: string }>("prepare", (context, _, { id }) => jobStatus(context, id));

export const DELETE = guardRoute<{ id: string }>("prepare", (context, _, { id }) => stopJob(context, id));
