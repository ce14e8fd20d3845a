import type { PackedBlob } from "../ledger/blobs";
import type { Pending } from "./progress";
import type { Task } from "./task";

export const JOB_LANES = ["analysis", "papers"] as const;

/** A task whose result is kept. What it is given is JSON, and names any bulk by its hash. */
export interface Derivable<Given, Made> extends Task<Given, Made> {
  lane: (typeof JOB_LANES)[number];
  /** What tells one result from another, if that is not all of `given`: a file may bear the time of its first request. */
  identity?(given: Given): unknown;
}

export interface Question<Given = unknown> {
  task: Derivable<Given, unknown>;
  given: Given;
  /** Content that the task reads, and that may not be stored yet. */
  fresh: readonly PackedBlob[];
}

export type Found = { outcome: unknown } | Pending;

/** Long results, each worked out once by a job and then kept for every server. They know nothing of who may ask. */
export interface Derivations {
  /** Answers at once, and queues a job if there is none. */
  ask(question: Question): Promise<Found>;
  /** Gives up only on a fault, or after ten minutes. If no worker takes the job, this process does. */
  waitFor(question: Question): Promise<Found>;
}
