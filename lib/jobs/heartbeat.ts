import { setTimeout } from "node:timers/promises";

const BEAT_MS = 500;

/** After this long without a beat, a worker is taken for dead, long before the queue would notice. */
export const SILENT_MS = 20_000;

/** A job may be what kills its workers, and must not be given every one there is. */
export const ATTEMPTS = 3;
export const GIVEN_UP = `${ATTEMPTS} workers stopped while they ran this, perhaps for lack of memory. It is safe to try again.`;

/** Calls `beat` until it is ended. The signal is aborted once `beat` says that the work is no longer wanted. */
export function heartbeat(beat: () => Promise<boolean>): { signal: AbortSignal; end: () => Promise<void> } {
  const [work, beats] = [new AbortController(), new AbortController()];
  const beating = (async () => {
    // A database that is away is the work's to report.
    while (await setTimeout(BEAT_MS, true, { signal: beats.signal }).catch(() => false))
      if (!(await beat().catch(() => true))) work.abort();
  })();
  return {
    signal: work.signal,
    end() {
      beats.abort();
      return beating;
    },
  };
}
