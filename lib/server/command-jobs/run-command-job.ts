import type { CommandJob } from "../../db/generated/client";
import { COMMANDS } from "../../governance/all-commands";
import { actorOfToken } from "../../governance/people/token-actor";
import { Refusal } from "../../governance/refusal";
import type { Actor } from "../../governance/roles";
import type { Workspace } from "../../governance/workspace";
import { heartbeat } from "../../jobs/heartbeat";
import type { Job } from "../../jobs/job";
import { describeFailure } from "../respond";
import { readInput } from "./job-input";
import { endJob, type Outcome } from "./job-status";

/** A job's input is stored as it came, so a command that takes a secret must never be one of these. */
export const LONG_COMMANDS = ["open-review", "load-files", "load-daily-data"] as const;
export type LongCommand = (typeof LONG_COMMANDS)[number];

/** Runs a command as its author stands now. An attempt that follows one that wrote finds its receipt. */
export function commandJob(workspace: Workspace): Job<{ id: string }> {
  const { db } = workspace;
  return {
    name: "command",
    retries: 3,
    firstWaitSeconds: 5,
    // It is the heartbeat that says whether a command is still running. A second run finds it taken, and ends.
    limitSeconds: 60,
    async run({ id }) {
      const [job] = await db.commandJob.updateManyAndReturn({
        where: { id, beatAt: null, outcome: null },
        data: { beatAt: workspace.now(), attempts: { increment: 1 }, step: null },
      });
      if (!job) return undefined;
      let step: string | null = null;
      const report = (started: string): void => void (step = started);
      // It is no longer wanted after Stop, or once a later attempt has taken it over.
      const { signal: unwanted, end } = heartbeat(async () => {
        const [own] = await db.commandJob.updateManyAndReturn({
          where: { id, attempts: job.attempts },
          data: { beatAt: workspace.now(), step },
          select: { stopping: true },
        });
        return own?.stopping === false;
      });
      const signal = job.stopping ? AbortSignal.abort() : unwanted;
      let outcome: Outcome;
      try {
        const context = { workspace, actor: await authorOf(workspace, job), signal, report };
        const response = await COMMANDS[job.command as LongCommand].run(
          context,
          await readInput(db, job),
          job.key,
        );
        outcome = { state: "done", response };
      } catch (error) {
        outcome =
          signal.aborted && error instanceof Refusal
            ? { state: "stopped" }
            : { state: "failed", failure: describeFailure(error).body };
      }
      await end();
      // Not left to the queue's own completion, which is refused to a job that has outrun its limit.
      await endJob(db, job, outcome);
      return undefined;
    },
  };
}

async function authorOf(workspace: Workspace, { actorId, tokenId }: CommandJob): Promise<Actor> {
  if (tokenId) return actorOfToken(workspace, { id: tokenId }, "data");
  const actor = await workspace.db.user.findFirst({
    where: { id: actorId, active: true },
    select: { id: true, name: true, roles: true },
  });
  if (!actor) throw new Refusal("forbidden", "Your account was deactivated before this could run.");
  return actor;
}
