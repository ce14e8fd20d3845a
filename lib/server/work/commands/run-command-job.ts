import type { CommandJob } from "../../../db/generated/client";
import { COMMANDS } from "../../../governance/all-commands";
import { actorOfToken } from "../../../governance/people/token-actor";
import { Refusal } from "../../../governance/refusal";
import type { Actor } from "../../../governance/roles";
import type { Workspace } from "../../../governance/workspace";
import type { Job } from "../../../jobs/job";
import { describeFailure } from "../../respond";
import { holding, type ChangeLease } from "../lease";
import { readInput } from "./job-input";
import { endJob, type Outcome } from "./job-status";

/** A job's input is stored as it came, so a command that takes a secret must never be one of these. */
export const LONG_COMMANDS = ["open-review", "load-files", "load-daily-data"] as const;
export type LongCommand = (typeof LONG_COMMANDS)[number];

export const commandLease =
  (id: string): ChangeLease<CommandJob> =>
  (db, where, data) =>
    db.commandJob.updateManyAndReturn({ where: { id, outcome: null, ...where }, data });

/** Runs a command as its author stands now. An attempt that follows one that wrote finds its receipt. */
export function commandJob(workspace: Workspace): Job<{ id: string }> {
  const { db } = workspace;
  return {
    name: "command",
    retries: 3,
    firstWaitSeconds: 5,
    limitSeconds: 60,
    async run({ id }) {
      await holding(workspace, commandLease(id), async ({ row: job, signal, report }) => {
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
        // Not left to the queue's own completion, which is refused to a job that has outrun its limit.
        return () => endJob(db, job, outcome);
      });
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
