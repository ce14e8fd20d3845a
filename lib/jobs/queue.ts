import PgBoss from "pg-boss";
import type { Connection, Queries } from "../db/database";
import type { Log } from "../diagnostics/log";
import { TryAgain, type Job } from "./job";

export interface Queue {
  /** With `tx`, the job exists only if that transaction commits. A job whose `id` is in the queue is not added again. */
  add: <Data extends object>(
    job: Job<Data>,
    data: Data,
    options?: { id?: string; tx?: Queries },
  ) => Promise<void>;
  /** Tells of each job that this process adds outside a transaction, so that its worker need not wait to look. */
  onAdded: (listener: () => void) => void;
  /** Claims up to `count` jobs that are due, of kinds that share a queue. Each function runs one to its end, and never throws. */
  take: (jobs: readonly Job[], count: number) => Promise<(() => Promise<void>)[]>;
  /** Frees the jobs of dead workers, abandons those of these kinds that have no try left, and clears out old ones. */
  maintain: (jobs?: readonly Job[]) => Promise<void>;
  close: () => Promise<void>;
}

interface Stored {
  job: string;
  data: object;
}

/** Most kinds of job share one queue, so that an idle worker asks few questions. */
export const queueOf = (job?: Pick<Job, "name" | "ownQueue">): string => (job?.ownQueue ? job.name : SHARED);
const SHARED = "groundwork";

class FinishedElsewhere extends Error {}

/** pg-boss keeps its own schema, and makes it at the first start. */
export async function openQueue(
  { db, sql, alone }: Pick<Connection, "db" | "sql" | "alone">,
  log: Log,
): Promise<Queue> {
  const boss = new PgBoss({ db: { executeSql: sql }, supervise: false, schedule: false });
  // Its own lock does not keep two first starts apart, and two that add a queue at once can deadlock.
  await alone(async () => {
    await boss.start();
    await boss.createQueue(SHARED);
  });
  const made = new Map([[SHARED, Promise.resolve()]]);
  const listeners: (() => void)[] = [];
  const within = (tx: Queries): PgBoss.Db => ({
    executeSql: async (text, values: unknown[]) => ({
      rows: await tx.$queryRawUnsafe<unknown[]>(text, ...values),
    }),
  });

  /** A job for a queue that is not there is dropped without a word. */
  async function ensure(name: string, tx?: Queries): Promise<unknown> {
    // On the embedded database, anything outside the transaction would wait for it for ever.
    if (tx) return name === SHARED || tx.$executeRaw`SELECT pgboss.create_queue(${name}, '{}')`;
    if (!made.has(name))
      made.set(
        name,
        alone(() => boss.createQueue(name)),
      );
    return made.get(name)?.catch((error: unknown) => {
      made.delete(name);
      throw error;
    });
  }

  async function run(jobs: readonly Job[], taken: PgBoss.JobWithMetadata<Stored>): Promise<void> {
    const { id, name: queue, data: stored, retryCount, retryLimit } = taken;
    const about = { job: stored.job, id, attempt: retryCount + 1 };
    try {
      const job = jobs.find(({ name }) => name === stored.job);
      // During an upgrade, a newer worker will know it.
      if (!job) throw new TryAgain();
      const finish = await job.run(stored.data, { last: retryCount >= retryLimit });
      await db.$transaction(async (tx) => {
        // The library's types leave out what it returns.
        const completed = (await boss.complete(queue, id, {}, { db: within(tx) })) as unknown;
        if ((completed as { affected: number }).affected === 0) throw new FinishedElsewhere();
        await finish?.(tx);
      });
      log.info("job-done", about);
    } catch (error) {
      if (error instanceof FinishedElsewhere) return;
      if (error instanceof TryAgain) log.warn("job-failed", about);
      else log.fault("job-failed", error, about);
      // If this fails too, the job is freed when its time is up.
      await fail(taken, error instanceof TryAgain ? error.waitSeconds : 0).catch(() => undefined);
    }
  }

  function fail({ name, id }: PgBoss.Job<Stored>, waitSeconds: number): Promise<void> {
    return db.$transaction(async (tx) => {
      await boss.fail(name, id, {}, { db: within(tx) });
      await tx.$executeRaw`UPDATE pgboss.job
        SET start_after = greatest(start_after, now() + ${waitSeconds}::int * interval '1 s')
        WHERE name = ${name} AND id = ${id}::text::uuid AND state = 'retry'`;
    });
  }

  function abandon(job: Job): Promise<void> {
    return db.$transaction(async (tx) => {
      const failed = await tx.$queryRaw<{ stored: string }[]>`DELETE FROM pgboss.job
        WHERE name = ${queueOf(job)} AND state = 'failed' AND data->>'job' = ${job.name} RETURNING data::text AS stored`;
      for (const { stored } of failed) await job.abandon?.((JSON.parse(stored) as Stored).data, tx);
    });
  }

  return {
    async add(job, data, { id, tx } = {}) {
      await ensure(queueOf(job), tx);
      await boss.insert(
        [
          {
            id,
            name: queueOf(job),
            data: { job: job.name, data } satisfies Stored,
            retryLimit: job.retries,
            retryDelay: job.firstWaitSeconds,
            retryBackoff: true,
            expireInSeconds: job.limitSeconds,
          },
        ],
        { db: tx && within(tx) },
      );
      if (!tx) for (const listener of listeners) listener();
    },
    onAdded: (listener) => void listeners.push(listener),
    take: async (jobs, batchSize) =>
      (await boss.fetch<Stored>(queueOf(jobs[0]), { batchSize, includeMetadata: true })).map(
        (taken) => () => run(jobs, taken),
      ),
    async maintain(jobs = []) {
      await boss.maintain();
      for (const job of jobs) if (job.abandon) await abandon(job);
    },
    close: () => boss.stop({ graceful: false }),
  };
}
