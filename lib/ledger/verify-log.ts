import type { Queries } from "../db/database";
import { CHAIN_START } from "./entry";
import type { Notary } from "./notary";
import { lastSeq } from "./read-entries";
import { checkpointText, isSignedBy } from "./signing";
import { readStretch, STRETCH, verifyStretch, type Stretch, type StretchVerdict } from "./stretch";
import type { Chain, Verification } from "./verify-chain";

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
  verify: (stretch: Stretch) => StretchVerdict | Promise<StretchVerdict> = verifyStretch,
): Promise<LogVerification> {
  // Read in this order, each is at least as long as the one before, whatever is being written meanwhile.
  const outside = notary.witnessed();
  const newest = await lastSeq(db);
  const stored = await db.checkpoint.findMany({ orderBy: { seq: "desc" }, take: 1 });
  const signed = [...outside, ...stored].sort((a, b) => a.seq - b.seq);
  // A hash covers all before it, so the last signature is the one that matters.
  const last = signed.at(-1);

  let chain: Chain = { entries: 0, head: CHAIN_START };
  let rewritten: number | undefined;
  for (let end = STRETCH, next = 0; chain.entries === end - STRETCH; end += STRETCH) {
    const first = next;
    while ((signed[next]?.seq ?? Infinity) <= end) next++;
    const found = await verify(await readStretch(db, chain, signed.slice(first, next)));
    if (!found.chain.intact) return found.chain;
    chain = found.chain;
    rewritten ??= found.rewritten;
  }

  if (rewritten !== undefined) return { intact: false, seq: rewritten, cause: "rewritten" };
  if (last && last.seq > chain.entries) return { intact: false, seq: chain.entries + 1, cause: "cut-off" };
  if (last && !notary.trusts(last.publicKey)) return { intact: false, seq: last.seq, cause: "other-key" };
  const signedTo = last && isSignedBy(checkpointText(last), last.signature, last.publicKey) ? last.seq : 0;
  if (signedTo < newest) return { intact: false, seq: signedTo + 1, cause: "unsigned" };
  return { intact: true, ...chain, signedAt: last?.at ?? null, fingerprint: notary.fingerprint };
}
