import type { Queries } from "../../../db/database";
import { readParts, writeParts } from "../../../ledger/parts";

export interface WithFiles {
  files: Record<string, { name: string; bytes: Uint8Array } | undefined>;
}

interface Stored {
  files: Record<string, { name: string; size: number }>;
}

export function withoutBytes(input: WithFiles): string {
  const files = Object.entries(input.files).flatMap(([field, file]) =>
    file ? [[field, { name: file.name, size: file.bytes.length }] as const] : [],
  );
  return JSON.stringify({ ...input, files: Object.fromEntries(files) } satisfies Stored);
}

/** Files wait in the database, which is all that a server and a worker share. */
export async function keepFiles(db: Queries, jobId: string, { files }: WithFiles): Promise<void> {
  for (const [field, file] of Object.entries(files))
    if (file) await writeParts(db, { owner: jobId, name: field }, file.bytes);
}

export async function readInput(db: Queries, job: { id: string; input: string }): Promise<WithFiles> {
  const stored = JSON.parse(job.input) as Stored;
  const files: WithFiles["files"] = {};
  for (const [field, { name, size }] of Object.entries(stored.files))
    files[field] = { name, bytes: await readParts(db, { owner: job.id, name: field }, size) };
  return { ...stored, files };
}
