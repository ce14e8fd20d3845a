import { deserialize, serialize } from "node:v8";
import type { Question } from "../../../compute/derivations";
import type { Progress } from "../../../compute/progress";
import type { Threads } from "../../../compute/task";
import type { Derivation } from "../../../db/generated/client";
import type { Workspace } from "../../../governance/workspace";
import type { Job } from "../../../jobs/job";
import { readParts, writeParts, type Parcel } from "../../../ledger/parts";
import { describeFailure } from "../../respond";
import { holding, type ChangeLease } from "../lease";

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

/** A result that was forgotten and asked for again has the same key, and another owner. */
export const derivationLease =
  ({ key, owner }: Derivation): ChangeLease<Derivation> =>
  (db, where, data) =>
    db.derivation.updateManyAndReturn({ where: { key, owner, madeSize: null, fault: null, ...where }, data });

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
      const found = wanted === build && (await db.derivation.findUnique({ where: { key } }));
      if (!found) return undefined;
      await holding(workspace, derivationLease(found), async ({ row, signal, report }) => {
        const { owner, attempts } = row;
        const tell = (progress: Progress): void => report(JSON.stringify(progress));
        let ending: Partial<Derivation>;
        try {
          const asked = await readParts(db, askedOf(owner), row.askedSize);
          const { given, fresh } = deserialize(asked) as Omit<Question, "task">;
          const made = serialize(
            await threads.run({ name: row.task, lane }, given, {
              signal: AbortSignal.any([signal, stopping]),
              packed: workspace.blobs.including(fresh).packed,
              report: (step, count) => tell({ step, count }),
            }),
          );
          tell({ step: "Saving" });
          await writeParts(db, madeOf(row), made);
          ending = { madeSize: made.length, seenAt: workspace.now() };
        } catch (error) {
          // Work that was dropped is shown as long unclaimed, so that the next request queues it again at once.
          ending =
            stopping.aborted || signal.aborted
              ? { beatAt: null, seenAt: new Date(0) }
              : { fault: describeFailure(error).body.message };
        }
        return () => db.derivation.updateMany({ where: { key, owner, attempts }, data: ending });
      });
      return undefined;
    },
  };
}
