import type { MessagePort } from "node:worker_threads";
import type { PackedBlob } from "../ledger/blobs";
import type { Progress } from "./progress";

export interface Assignment {
  name: string;
  given: unknown;
  port: MessagePort;
}

export type FromThread = Progress | { wanted: string };

/** `blob` is missing if it could not be had. */
export interface ToThread {
  wanted: string;
  blob?: PackedBlob;
}
