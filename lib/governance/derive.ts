import { LRUCache } from "lru-cache";
import type { Derivable } from "../compute/derivations";
import type { Pending } from "../compute/progress";
import type { Task } from "../compute/task";
import type { PackedBlob } from "../ledger/blobs";
import { sha256 } from "../ledger/hash";
import { knownError } from "../market/known-error";
import { madeOrRefused, perform } from "./perform";
import type { Workspace } from "./workspace";

/** Thrown for a result that is not there. Asking again finds how far it has come. */
export class Unfinished extends knownError("Unfinished") {
  constructor(readonly pending: Pending) {
    super(pending.fault ?? "This is still being worked out. Ask for it again in a while.");
  }
}

/**
 * A task's result: worked out on the spot if it is short, and otherwise by a job. Whoever calls this has checked
 * that the person may see it. The result is shared between requests: never change it.
 */
export async function derive<Given, Made>(
  workspace: Workspace,
  task: Derivable<Given, Made>,
  given: Given,
  fresh: readonly PackedBlob[] = [],
): Promise<Made> {
  const { derivations, impatient } = workspace;
  if (!derivations || !task.isLong(given))
    return task.lane === "papers"
      ? perform({ workspace }, task, given, fresh)
      : performOnce(workspace, task, given, fresh);
  const question = { task, given, fresh };
  const found = await (impatient ? derivations.ask(question) : derivations.waitFor(question));
  if ("outcome" in found) return madeOrRefused(found.outcome);
  throw new Unfinished(found);
}

// Keyed by content, so it holds for any workspace.
const performed = new LRUCache<string, Promise<unknown>>({ max: 100 });

/** Keeps the result in this process's memory, and depends on no worker. */
export function performOnce<Given, Made>(
  workspace: Workspace,
  task: Task<Given, Made>,
  given: Given,
  fresh: readonly PackedBlob[],
): Promise<Made> {
  const key = sha256(JSON.stringify([task.name, given]));
  const made = performed.get(key) ?? perform({ workspace }, task, given, fresh);
  performed.set(key, made);
  made.catch(() => performed.delete(key));
  return made as Promise<Made>;
}

export type Awaiting<Value> = { value: Value; pending?: undefined } | { value?: undefined; pending: Pending };

/** For a page, which shows how far a job has come and does not wait for it. */
export async function ifReady<Value>(
  workspace: Workspace,
  read: (workspace: Workspace) => Promise<Value>,
): Promise<Awaiting<Value>> {
  try {
    return { value: await read({ ...workspace, impatient: true }) };
  } catch (error) {
    if (error instanceof Unfinished) return { pending: error.pending };
    throw error;
  }
}
