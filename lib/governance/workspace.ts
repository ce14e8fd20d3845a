import { randomUUID } from "node:crypto";
import type { Derivations } from "../compute/derivations";
import type { Threads } from "../compute/task";
import type { Connection, Database } from "../db/database";
import { blobReader, type BlobReader } from "../ledger/blobs";
import type { Notary } from "../ledger/notary";
import type { RulebookLibrary } from "../rulebook/rulebook-library";
import { signEarlierLog, underWriteLock } from "./write-lock";

/** Everything that commands and queries work with. */
export interface Workspace {
  id: string;
  demo: boolean;
  embedded: boolean;
  db: Database;
  blobs: BlobReader;
  rulebooks: RulebookLibrary;
  notary: Notary;
  /** Without them, long work is done on the thread that asks for it. */
  threads?: Threads;
  /** Without them, a long result is no job, and is not stored. */
  derivations?: Derivations;
  /** Set for a request that would rather hear how far a job has come than wait for it. */
  impatient?: boolean;
  now: () => Date;
}

export async function openWorkspace(
  { db, embedded }: Pick<Connection, "db" | "embedded">,
  rulebooks: RulebookLibrary,
  demo: boolean,
  notary: Notary,
): Promise<Workspace> {
  const now = (): Date => new Date();
  const stored = await underWriteLock(
    db,
    async (tx) =>
      (await tx.workspace.findFirst()) ??
      tx.workspace.create({ data: { id: randomUUID(), demo, createdAt: now() } }),
  );
  if (stored.demo !== demo) {
    throw new Error(
      stored.demo
        ? "this is a demo workspace, which cannot hold real data"
        : "this is a real workspace, which cannot be opened as a demo",
    );
  }
  await signEarlierLog({ db, notary }, now());
  return { notary, id: stored.id, demo, embedded, db, blobs: blobReader(db), rulebooks, now };
}
