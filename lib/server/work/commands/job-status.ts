import type { Queries } from "../../../db/database";
import type { Context } from "../../../governance/command";
import { Refusal } from "../../../governance/refusal";
import { dropParts } from "../../../ledger/parts";
import type { ErrorBody } from "../../respond";

export type Outcome<Response = object> =
  { state: "done"; response: Response } | { state: "failed"; failure: ErrorBody } | { state: "stopped" };

export type JobStatus<Response = object> = { id: string } & (
  Outcome<Response> | { state: "waiting" | "running" | "stopping"; step: string | null }
);

/** Only its author may know of a job: its steps and its refusal tell of data under embargo. */
export async function jobStatus({ workspace: { db }, actor }: Context, id: string): Promise<JobStatus> {
  const job = await db.commandJob.findFirst({ where: { id, actorId: actor.id } });
  if (!job) throw new Refusal("not-found", "You have no such job. One is kept for a day.");
  if (job.outcome) return { id, ...(JSON.parse(job.outcome) as Outcome) };
  return { id, state: job.stopping ? "stopping" : job.beatAt ? "running" : "waiting", step: job.progress };
}

/** A job that a worker has started may have written already, so it is the worker who says how that one ended. */
export async function stopJob(context: Context, id: string): Promise<JobStatus> {
  const { db } = context.workspace;
  const { count } = await db.commandJob.updateMany({
    where: { id, actorId: context.actor.id },
    data: { stopping: true },
  });
  if (count > 0) await endJob(db, { id, attempts: 0 }, { state: "stopped" });
  return jobStatus(context, id);
}

/** Does nothing if the job has ended, or if another attempt has taken it over. */
export async function endJob(
  db: Queries,
  { id, attempts }: { id: string; attempts: number },
  outcome: Outcome,
): Promise<void> {
  const { count } = await db.commandJob.updateMany({
    where: { id, attempts, outcome: null },
    data: { outcome: JSON.stringify(outcome) },
  });
  if (count > 0) await dropParts(db, id);
}
