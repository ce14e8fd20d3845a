import { outageOf } from "../db/outage";
import type { Log } from "../diagnostics/log";
import type { Job } from "./job";
import { queueOf, type Queue } from "./queue";

export interface Duties {
  jobs: readonly Job[];
  /** Each is run before every look at the queue, to add what has fallen due. It must be cheap when nothing has. */
  sweeps: Record<string, () => Promise<unknown>>;
}

export interface Worker {
  /** Takes no more jobs, and waits for those in hand. */
  stop: () => Promise<void>;
}

const POLL_MS = 2000;
const MAINTAIN_MS = 30_000;
const AT_ONCE = 4;

/** Any number of workers can share a queue. One outlasts any fault, a lost database included. */
export function startWorker(queue: Queue, { jobs, sweeps }: Duties, log: Log): Worker {
  const lanes = [...new Set(jobs.map(queueOf))].map((name) => ({
    kinds: jobs.filter((job) => queueOf(job) === name),
    inHand: new Set<Promise<void>>(),
  }));
  const failing = new Set<string>();
  let stopping = false;
  let maintainedAt = -Infinity;
  let wake = (): void => undefined;
  queue.onAdded(() => wake());

  /** A fault that lasts is logged once, and does not hold up the other steps. */
  async function attempt(step: string, work: () => Promise<unknown>): Promise<void> {
    try {
      await work();
      if (failing.delete(step)) log.info("worker-recovered", { step });
    } catch (error) {
      if (!failing.has(step))
        log.fault("worker-failing", error, { step, outage: outageOf(error) ?? undefined });
      failing.add(step);
    }
  }

  async function takeJobs(): Promise<void> {
    for (const { kinds, inHand } of lanes) {
      const room = (kinds[0]?.ownQueue ? 1 : AT_ONCE) - inHand.size;
      for (const run of stopping || room === 0 ? [] : await queue.take(kinds, room)) {
        const running = run().then(() => {
          inHand.delete(running);
          wake();
        });
        inHand.add(running);
      }
    }
  }

  async function loop(): Promise<void> {
    while (!stopping) {
      const rest = new Promise<void>((resolve) => (wake = resolve));
      if (jobs.length > 0 && performance.now() - maintainedAt > MAINTAIN_MS) {
        maintainedAt = performance.now();
        await attempt("maintain", () => queue.maintain(jobs));
      }
      for (const [name, sweep] of Object.entries(sweeps)) await attempt(name, sweep);
      await attempt("take", takeJobs);
      const timer = setTimeout(wake, POLL_MS);
      await rest;
      clearTimeout(timer);
    }
    await Promise.all(lanes.flatMap(({ inHand }) => [...inHand]));
  }

  const ended = loop();
  return {
    stop() {
      stopping = true;
      wake();
      return ended;
    },
  };
}
