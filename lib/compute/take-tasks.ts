import { blobCache, type PackedBlob } from "../ledger/blobs";
import type { Assignment, FromThread, ToThread } from "./messages";
import type { TaskTools } from "./task";

/** The thread's side. It has no database, so it asks for stored content, and keeps what it has parsed of it. */
export function takeTasks(
  run: (name: string, given: unknown, tools: TaskTools) => Promise<unknown>,
): (assignment: Assignment) => Promise<unknown> {
  const readerOf = blobCache();
  return ({ name, given, port }) => {
    const send = (message: FromThread): void => port.postMessage(message);
    const packed = (hash: string): Promise<PackedBlob> =>
      new Promise((resolve, reject) => {
        const listen = ({ wanted, blob }: ToThread): void => {
          if (wanted !== hash) return;
          port.off("message", listen);
          if (blob) resolve(blob);
          else reject(new Error(`Stored content ${hash} could not be read`));
        };
        port.on("message", listen);
        send({ wanted: hash });
      });
    return run(name, given, { blobs: readerOf(packed), report: (step, count) => send({ step, count }) });
  };
}
