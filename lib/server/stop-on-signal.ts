import { setTimeout } from "node:timers/promises";
import { log } from "../diagnostics/log";

/** Under the 30 seconds that most supervisors allow. */
const GRACE_MS = 25_000;

/** Under npm, one Ctrl-C arrives twice. */
const ECHO_MS = 1000;

/** Lets the work in hand finish, and then closes the database. A second signal ends the process at once. */
export function stopOnSignal(
  working: readonly { stop: () => Promise<void> }[],
  close: () => Promise<void>,
): void {
  async function stop(signal: string): Promise<void> {
    log.info("stopping", { signal });
    const finished = Promise.all(working.map((part) => part.stop())).then(close);
    // Whatever is cut off is one transaction, which is undone, or a job, which is run again.
    const inTime = await Promise.race([finished.then(() => true), setTimeout(GRACE_MS, false)]);
    log.info("stopped", { inTime });
    process.exit(inTime ? 0 : 1);
  }
  let askedAt: number | undefined;
  function onSignal(signal: string): void {
    if (askedAt === undefined) {
      askedAt = performance.now();
      stop(signal).catch((error: unknown) => {
        log.fault("stop-failed", error);
        process.exit(1);
      });
    } else if (performance.now() - askedAt > ECHO_MS) process.exit(1);
  }
  process.on("SIGINT", onSignal).on("SIGTERM", onSignal);
}
