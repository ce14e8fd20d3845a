import type { TaskTools, Task } from "../compute/task";
import type { PackedBlob } from "../ledger/blobs";
import type { Context } from "./command";
import { asRefusal, cancelled, Refusal } from "./refusal";

/** A thrown refusal would lose its class on the way out of a thread. */
type Outcome<Made> = { made: Made } | { refusal: Pick<Refusal, "kind" | "message" | "problems"> };

/** Runs a task, on a thread if it is long and the workspace has them. It can read `fresh` as if that were stored. */
export async function perform<Given, Made>(
  { workspace, signal, report = () => undefined }: Omit<Context, "actor">,
  task: Task<Given, Made>,
  given: Given,
  fresh: readonly PackedBlob[] = [],
): Promise<Made> {
  const blobs = workspace.blobs.including(fresh);
  try {
    signal?.throwIfAborted();
    if (!workspace.threads || !task.isLong(given)) return await task.run(given, { blobs, report });
    const options = { report, signal, packed: blobs.packed };
    return madeOrRefused(await workspace.threads.run(task, given, options));
  } catch (error) {
    throw signal?.aborted ? cancelled() : error;
  }
}

/** Undoes `outcomeOf`. */
export function madeOrRefused<Made>(sent: unknown): Made {
  const outcome = sent as Outcome<Made>;
  if ("made" in outcome) return outcome.made;
  throw new Refusal(outcome.refusal.kind, outcome.refusal.message, outcome.refusal.problems);
}

export async function outcomeOf<Given, Made>(
  task: Task<Given, Made>,
  given: Given,
  tools: TaskTools,
): Promise<Outcome<Made>> {
  try {
    return { made: await task.run(given, tools) };
  } catch (error) {
    const refusal = asRefusal(error);
    if (!refusal) throw error;
    return { refusal: { kind: refusal.kind, message: refusal.message, problems: refusal.problems } };
  }
}
