import PgBoss from "pg-boss";
import type { Connection, Queries } from "../db/database";
import type { Log } from "../log/log";
import { TryAgain, type Job } from "./job";

export interface Queue {
  /** With `tx`, the job exists only if that transaction commits. A job whose `id` is in the queue is not added again. */
  add: <Data extends object>(
    job: Job<Data>,
    data: Data,
    options?: { id?: string; tx?: Queries },
  ) => Promise<void>;
  /** Claims up to `count` jobs that are due. Each function runs one to its end, and never throws. */
  take: (jobs: readonly Job[], count: number) => Promise<(() => Promise<void>)[]>;
  /** Frees the jobs of dead workers, and clears out old ones. */
  maintain: () => Promise<void>;
  close: () => Promise<void>;
}

interface Stored {
  job: string;
  data: object;
}

// One queue holds every kind of job, so that an idle worker asks one question.
const QUEUE = "groundwork";

class FinishedElsewhere extends Error {}

/** pg-boss keeps its own schema, and makes it at the first start. */
export async function openQueue({ db, sql }: Pick<Connection, "db" | "sql">, log: Log): Promise<Queue> {
  const boss = new PgBoss({ db: { executeSql: sql }, supervise: false, schedule: false });
  await boss.start();
  await boss.createQueue(QUEUE);
  const within = (tx: Queries): PgBoss.Db => ({
    executeSql: async (text, values: unknown[]) => ({
      rows: await tx.$queryRawUnsafe<unknown[]>(text, ...values),
    }),
  });

  async function run(jobs: readonly Job[], taken: PgBoss.JobWithMetadata<Stored>): Promise<void> {
    const { id, data: stored, retryCount, retryLimit } = taken;
    const about = { job: stored.job, id, attempt: retryCount + 1 };
    try {
      const job = jobs.find(({ name }) => name === stored.job);
      // During an upgrade, a newer worker will know it.
      if (!job) throw new TryAgain();
      const finish = await job.run(stored.data, { last: retryCount >= retryLimit });
      await db.$transaction(async (tx) => {
        // The library's types leave out what it returns.
        const completed = (await boss.complete(QUEUE, id, {}, { db: within(tx) })) as unknown;
        if ((completed as { affected: number }).affected === 0) throw new FinishedElsewhere();
        await finish?.(tx);
      });
      log.info("job-done", about);
    } catch (error) {
      if (error instanceof FinishedElsewhere) return;
      if (error instanceof TryAgain) log.warn("job-failed", about);
      else log.fault("job-failed", error, about);
      // If this fails too, the job is freed when its time is up.
      await boss.fail(QUEUE, id).catch(() => undefined);
    }
  }

  return {
    add: (job, data, { id, tx } = {}) =>
      boss.insert(
        [
          {
            id,
            name: QUEUE,
            data: { job: job.name, data } satisfies Stored,
            retryLimit: job.retries,
            retryDelay: job.firstWaitSeconds,
            retryBackoff: true,
            expireInSeconds: job.limitSeconds,
          },
        ],
        { db: tx && within(tx) },
      ),
    take: async (jobs, batchSize) =>
      (await boss.fetch<Stored>(QUEUE, { batchSize, includeMetadata: true })).map(
        (taken) => () => run(jobs, taken),
      ),
    maintain: () => boss.maintain(),
    close: () => boss.stop({ graceful: false }),
  };
}
