import type { BlobReader, PackedBlob } from "../ledger/blobs";
import type { Report } from "./progress";

/** All that a task has of the world. It reads stored content by its hash, and writes nothing. */
export interface TaskTools {
  blobs: BlobReader;
  report: Report;
}

/** Pure work that can be too heavy for the thread that answers requests. Only plain data goes in and comes out. */
export interface Task<Given, Made> {
  name: string;
  /** Each has a thread of its own, so that neither an upload nor a back-test holds up an override's preview, or a tick. */
  lane: "files" | "engine" | "live" | "levels" | "analysis" | "papers" | "log";
  /** Short work is done on the spot, where it waits behind nobody. */
  isLong(given: Given): boolean;
  run(given: Given, tools: TaskTools): Made | Promise<Made>;
}

export interface Threads {
  /** Aborting ends the thread in mid-step. A thread that ends, for any reason, is replaced. */
  run: (
    task: Pick<Task<unknown, unknown>, "name" | "lane">,
    given: unknown,
    options: Pick<TaskTools, "report"> & {
      packed: (hash: string) => Promise<PackedBlob>;
      signal?: AbortSignal;
    },
  ) => Promise<unknown>;
  close: () => Promise<void>;
}
