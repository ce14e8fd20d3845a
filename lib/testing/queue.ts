import { onTestFinished } from "vitest";
import { openQueue } from "../jobs/queue";
import { openLog } from "../diagnostics/log";

/** An empty queue, what it logs, and ways to run it without waiting for its clock. */
export async function emptyQueue(connection) {
  const logged = [];
  const log = openLog((line) => logged.push(JSON.parse(line)));
  const queue = await openQueue(connection, log);
  onTestFinished(() => queue.close());
  await connection.sql("DELETE FROM pgboss.job");
  return {
    queue,
    log,
    logged,
    /** Runs every job that is due, and says how many there were. */
    async runDue(jobs) {
      // The embedded database's clock counts whole milliseconds, and a job is due only after its own.
      await connection.sql("UPDATE pgboss.job SET start_after = start_after - interval '1 ms'");
      return (await Promise.all((await queue.take(jobs, 100)).map((run) => run()))).length;
    },
    skipWaits: () => connection.sql("UPDATE pgboss.job SET start_after = now() - interval '1 s'"),
  };
}
