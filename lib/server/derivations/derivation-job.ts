import { deserialize, serialize } from "node:v8";
import type { Question } from "../../compute/derivations";
import type { Progress } from "../../compute/progress";
import type { Threads } from "../../compute/task";
import type { Workspace } from "../../governance/workspace";
import { heartbeat } from "../../jobs/heartbeat";
import type { Job } from "../../jobs/job";
import { readParts, writeParts, type Parcel } from "../../ledger/parts";
import { describeFailure } from "../respond";

export interface Setting {
  workspace: Workspace;
  threads: Threads;
  /** Names the code that the threads run. */
  build: string;
  /** Aborted when the process is asked to stop. */
  stopping: AbortSignal;
}

export const askedOf = (owner: string): Parcel => ({ owner, name: "asked" });

/** Each attempt writes under its own name, in case the one before it was only slow. */
export const madeOf = ({ owner, attempts }: { owner: string; attempts: number }): Parcel => ({
  owner,
  name: `made ${attempts}`,
});

/** Each lane has a queue, so that a worker claims only what it has a thread for, and no upload or message waits. */
export function derivationJob(
  { workspace, threads, build, stopping }: Setting,
  lane: Question["task"]["lane"],
): Job<{ key: string; build: string }> {
  const { db } = workspace;
  return {
    name: lane,
    ownQueue: true,
    // Whoever waits for a result queues it again if its worker goes silent.
    retries: 0,
    firstWaitSeconds: 0,
    limitSeconds: 3600,
    async run({ key, build: wanted }) {
      if (wanted !== build) return undefined;
      let progress: Progress = { step: "Starting" };
      const alive = (): { seenAt: Date; progress: string } => ({
        seenAt: workspace.now(),
        progress: JSON.stringify(progress),
      });
      const [row] = await db.derivation.updateManyAndReturn({
        where: { key, progress: null },
        data: { ...alive(), attempts: { increment: 1 } },
      });
      if (!row) return undefined;
      const { owner, attempts } = row;
      const note = async (data: Partial<typeof row>): Promise<boolean> =>
        (await db.derivation.updateMany({ where: { key, owner, attempts }, data })).count > 0;

      const { signal, end } = heartbeat(() => note(alive()));
      let ending: Partial<typeof row>;
      try {
        const asked = await readParts(db, askedOf(owner), row.askedSize);
        const { given, fresh } = deserialize(asked) as Omit<Question, "task">;
        const made = serialize(
          await threads.run({ name: row.task, lane }, given, {
            signal: AbortSignal.any([signal, stopping]),
            packed: workspace.blobs.including(fresh).packed,
            report: (step, count) => (progress = { step, count }),
          }),
        );
        progress = { step: "Saving" };
        await writeParts(db, madeOf(row), made);
        ending = { madeSize: made.length, seenAt: workspace.now() };
      } catch (error) {
        // Work that was dropped is shown as silent, so that the next request hands it on at once.
        ending =
          stopping.aborted || signal.aborted
            ? { seenAt: new Date(0) }
            : { fault: describeFailure(error).body.message };
      }
      await end();
      await note(ending);
      return undefined;
    },
  };
}
