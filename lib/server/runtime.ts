import type { Workspace } from "../governance/workspace";
import type { Queue } from "../jobs/queue";
import type { OpenDerivations } from "./work/derivations/open-derivations";

export interface Runtime {
  workspace: Workspace;
  queue: Queue;
  derivations: OpenDerivations;
  /** The data folder. */
  folder: string;
  sessionSecret: string;
}

// `serve` opens the workspace and Next's routes use it. They share a process but not a bundle, hence the global.
const shared = globalThis as { groundworkRuntime?: Runtime };

export function provideRuntime(runtime: Runtime): void {
  shared.groundworkRuntime = runtime;
}

export function runtime(): Runtime {
  if (!shared.groundworkRuntime)
    throw new Error("No workspace is open. Start the app with `groundwork serve`.");
  return shared.groundworkRuntime;
}

/** Pages cannot see their own address, so the server passes it in this header, for coming back after sign-in. */
export const PATH_HEADER = "x-groundwork-path";

/** The one-time value that lets a page's own scripts run. */
export const NONCE_HEADER = "x-groundwork-nonce";
