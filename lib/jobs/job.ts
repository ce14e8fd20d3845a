import type { Queries } from "../db/database";

/** What a job writes. It is committed with the job's completion, so it happens once however often the job ran. */
export type Finish = (tx: Queries) => Promise<unknown>;

/** A kind of background work. `Data` is stored as JSON, and should hold ids and not content. */
export interface Job<Data extends object = object> {
  name: string;
  /** Set for a kind that a worker runs one at a time, beside all the others. */
  ownQueue?: boolean;
  /** How often it is tried again after a failure. The wait starts at `firstWaitSeconds`, and doubles each time. */
  retries: number;
  firstWaitSeconds: number;
  /** After this its worker is taken for dead, which counts as a failure. */
  limitSeconds: number;
  /** Does the slow part with no transaction open, and throws to be tried again. It may run more than once. */
  run(data: Data, attempt: { last: boolean }): Promise<Finish | undefined>;
  /** Records that its tries have run out unfinished, as when a worker dies on the last. It is committed exactly once. */
  abandon?(data: Data, tx: Queries): Promise<unknown>;
}

/** Thrown for a failure that is to be expected, and that the job has recorded in its own way. */
export class TryAgain extends Error {
  /** The next try comes no sooner than this, or than it would have anyway. */
  constructor(readonly waitSeconds = 0) {
    super();
  }
}
