import type { Log } from "../log/log";
import type { Job } from "./job";
import type { Queue } from "./queue";

export interface Duties {
  jobs: readonly Job[];
  /** Run before each look at the queue, to add what has fallen due. It must be cheap when nothing has. */
  sweep: () => Promise<void>;
}

export interface Worker {
  /** Takes no more jobs, and waits for those in hand. */
  stop: () => Promise<void>;
}

const POLL_MS = 2000;
const MAINTAIN_MS = 30_000;
const AT_ONCE = 4;

/** Any number of workers can share a queue. One outlasts any fault, a lost database included. */
export function startWorker(queue: Queue, { jobs, sweep }: Duties, log: Log): Worker {
  const inHand = new Set<Promise<void>>();
  const failing = new Set<string>();
  let stopping = false;
  let maintainedAt = -Infinity;
  let rest = Promise.resolve();
  let wake = (): void => undefined;

  /** A fault that lasts is logged once, and does not hold up the other steps. */
  async function attempt(step: string, work: () => Promise<void>): Promise<void> {
    try {
      await work();
      if (failing.delete(step)) log.info("worker-recovered", { step });
    } catch (error) {
      if (!failing.has(step)) log.fault("worker-failing", error, { step });
      failing.add(step);
    }
  }

  async function takeJobs(): Promise<void> {
    if (stopping || inHand.size === AT_ONCE) return;
    for (const run of await queue.take(jobs, AT_ONCE - inHand.size)) {
      const running = run().then(() => {
        inHand.delete(running);
        wake();
      });
      inHand.add(running);
    }
  }

  async function loop(): Promise<void> {
    while (!stopping) {
      rest = new Promise((resolve) => (wake = resolve));
      if (performance.now() - maintainedAt > MAINTAIN_MS) {
        maintainedAt = performance.now();
        await attempt("maintain", queue.maintain);
      }
      await attempt("sweep", sweep);
      await attempt("take", takeJobs);
      const timer = setTimeout(wake, POLL_MS);
      await rest;
      clearTimeout(timer);
    }
    await Promise.all(inHand);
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
