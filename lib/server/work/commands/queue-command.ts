import { randomUUID } from "node:crypto";
import { z } from "zod";
import { COMMANDS } from "../../../governance/all-commands";
import { requirePermission, type Context } from "../../../governance/command";
import { storableText, uploadedFile } from "../../../governance/fields";
import { sizeOf } from "../../../governance/imports/given-files";
import { cancelled } from "../../../governance/refusal";
import type { Queue } from "../../../jobs/queue";
import { keepFiles, withoutBytes, type WithFiles } from "./job-input";
import { endJob, jobStatus, type JobStatus } from "./job-status";
import { commandJob, LONG_COMMANDS, type LongCommand } from "./run-command-job";

const Uploaded = z.looseObject({ files: z.record(storableText(100), uploadedFile) });

/** Anything smaller is done before a worker would have looked at the queue. */
const LONG_BYTES = 1024 * 1024;

export interface LongRequest {
  name: LongCommand;
  input: WithFiles;
}

/** Null for a request that is better answered at once, a malformed one included. */
export function asLongRequest(wanted: string, written: unknown): LongRequest | null {
  const name = LONG_COMMANDS.find((candidate) => candidate === wanted);
  const input = Uploaded.safeParse(written).data;
  return name && input && sizeOf(Object.values(input.files)) >= LONG_BYTES ? { name, input } : null;
}

/** Once this returns, the command is run whichever process dies. Jobs under one key have one effect between them. */
export async function queueCommand(
  context: Context,
  queue: Queue,
  { name, input }: LongRequest,
  key: string,
): Promise<JobStatus> {
  const { workspace, actor, signal } = context;
  const { db } = workspace;
  requirePermission(actor, COMMANDS[name].permission);
  const id = randomUUID();
  await db.commandJob.create({
    data: {
      id,
      actorId: actor.id,
      tokenId: actor.tokenId,
      command: name,
      key,
      input: withoutBytes(input),
      createdAt: workspace.now(),
    },
  });
  try {
    await keepFiles(db, id, input);
    // Whoever has given up would never learn of the job, and so could not stop it.
    if (signal?.aborted) throw cancelled();
    await queue.add(commandJob(workspace), { id });
  } catch (error) {
    await endJob(db, { id, attempts: 0 }, { state: "stopped" }).catch(() => undefined);
    throw error;
  }
  return jobStatus(context, id);
}
