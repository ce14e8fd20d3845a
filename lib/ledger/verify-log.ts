import type { Queries } from "../db/database";
import type { Entry } from "./entry";
import type { Notary } from "./notary";
import { lastEntry, readEntries } from "./read-entries";
import { checkpointText, isSignedBy, type Checkpoint } from "./signing";
import { verifyChain, type Verification } from "./verify-chain";

export type LogVerification =
  | (Verification & { intact: true; signedAt: string | null; fingerprint: string })
  | (Verification & { intact: false })
  | { intact: false; seq: number; cause: "rewritten" | "cut-off" | "unsigned" | "other-key" };

/**
 * The chain shows an entry that was edited, removed or moved. The checkpoints show what it cannot: a chain that
 * was hashed again from some point on, entries added without the key, and entries cut from the end.
 */
export async function verifyLog(
  db: Queries,
  notary: Pick<Notary, "witnessed" | "trusts" | "fingerprint">,
): Promise<LogVerification> {
  // Read in this order, each is at least as long as the one before, whatever is being written meanwhile.
  const outside = notary.witnessed();
  const newest = await lastEntry(db);
  const checkpoints: Checkpoint[] = [
    ...outside,
    ...(await db.checkpoint.findMany({ orderBy: { seq: "asc" } })),
  ];
  const wanted = new Set(checkpoints.map(({ seq }) => seq));
  const hashes = new Map<number, string>();
  async function* noting(): AsyncGenerator<Entry> {
    for await (const entry of readEntries(db)) {
      if (wanted.has(entry.seq)) hashes.set(entry.seq, entry.hash);
      yield entry;
    }
  }
  const chain = await verifyChain(noting());
  if (!chain.intact) return chain;

  const contradicted = checkpoints
    .toSorted((a, b) => a.seq - b.seq)
    .find(({ seq, hash }) => hashes.get(seq) !== hash);
  if (contradicted)
    return contradicted.seq > chain.entries
      ? { intact: false, seq: chain.entries + 1, cause: "cut-off" }
      : { intact: false, seq: contradicted.seq, cause: "rewritten" };

  // A hash covers all before it, so the last signature is the one that matters.
  const last = checkpoints.reduce<Checkpoint | undefined>(
    (latest, next) => (next.seq >= (latest?.seq ?? 0) ? next : latest),
    undefined,
  );
  if (last && !notary.trusts(last.publicKey)) return { intact: false, seq: last.seq, cause: "other-key" };
  const signedTo = last && isSignedBy(checkpointText(last), last.signature, last.publicKey) ? last.seq : 0;
  if (signedTo < (newest?.seq ?? 0)) return { intact: false, seq: signedTo + 1, cause: "unsigned" };
  return { ...chain, signedAt: last?.at ?? null, fingerprint: notary.fingerprint };
}
