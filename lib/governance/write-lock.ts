import type { Database, Queries } from "../db/database";
import { appendEntries, type LogEvent } from "../ledger/append";
import type { Notary } from "../ledger/notary";
import { lastEntry } from "../ledger/read-entries";
import { checkpointText, isSignedBy, type Checkpoint } from "../ledger/signing";
import { Refusal } from "./refusal";

export type Log = (
  actor: { id: string; name: string },
  at: Date,
  events: readonly LogEvent[],
) => Promise<void>;

/** Runs work in a transaction while no other writer, in any process, can run. The log is one chain. */
export function underWriteLock<Value>(db: Database, work: (tx: Queries) => Promise<Value>): Promise<Value> {
  return db.$transaction(async (tx) => {
    await tx.$executeRaw`SELECT pg_advisory_xact_lock(7201002)`;
    return work(tx);
  });
}

/** The same, for work that adds to the log. What it adds is signed with it, and witnessed once it is committed. */
export async function onTheRecord<Value>(
  { db, notary }: { db: Database; notary: Notary },
  work: (tx: Queries, log: Log) => Promise<Value>,
): Promise<Value> {
  const signed: Checkpoint[] = [];
  const value = await underWriteLock(db, (tx) =>
    work(tx, async (actor, at, events) => {
      await requireSignedHead(tx, notary);
      const data = notary.checkpoint(await appendEntries(tx, actor, at, events), at);
      await tx.checkpoint.create({ data });
      signed.push(data);
    }),
  );
  try {
    for (const checkpoint of signed) notary.witness(checkpoint);
  } catch {
    // The change is committed, and must be answered as such. `witnessHead` makes the copy, or reports why it cannot.
  }
  return value;
}

/** Signs the log of a workspace from before there were checkpoints. */
export async function signEarlierLog(
  { db, notary }: { db: Database; notary: Notary },
  now: Date,
): Promise<void> {
  const data = await underWriteLock(db, async (tx) => {
    const head = await lastEntry(tx);
    if (!head || (await tx.checkpoint.findFirst()) || notary.witnessed().length > 0) return null;
    return tx.checkpoint.create({ data: notary.checkpoint(head, now) });
  });
  if (data) notary.witness(data);
}

/** Copies the latest checkpoint, whichever process wrote it, so that every machine can tell if the log is cut short. */
export async function witnessHead({ db, notary }: { db: Database; notary: Notary }): Promise<void> {
  const head = await signedHead(db, notary);
  if (typeof head === "object") notary.witness(head);
}

export async function signedHead(db: Queries, notary: Notary): Promise<Checkpoint | "empty" | "unsigned"> {
  const head = await lastEntry(db);
  if (!head) return "empty";
  const last = await db.checkpoint.findUnique({ where: { seq: head.seq } });
  return last?.hash === head.hash &&
    notary.trusts(last.publicKey) &&
    isSignedBy(checkpointText(last), last.signature, last.publicKey)
    ? last
    : "unsigned";
}

/** To sign on top of entries that were added or rewritten behind the app's back would make them look genuine. */
async function requireSignedHead(tx: Queries, notary: Notary): Promise<void> {
  if ((await signedHead(tx, notary)) !== "unsigned") return;
  throw new Refusal(
    "conflict",
    "Nothing can be changed, because the end of the decision log is not signed by this server's key. The log's page says more.",
  );
}
