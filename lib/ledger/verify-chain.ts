import { CHAIN_START, hashEntry, type Entry } from "./entry";

export type Verification =
  | { intact: true; entries: number; head: string }
  | { intact: false; seq: number; cause: "missing" | "altered" | "unlinked" };

/**
 * Checks entries, oldest first. It finds any that was changed, removed or moved. Entries cut from the end, or
 * a chain rewritten from some point on, show only against a head hash that was noted elsewhere.
 */
export async function verifyChain(entries: AsyncIterable<Entry> | Iterable<Entry>): Promise<Verification> {
  let seq = 0;
  let head = CHAIN_START;
  for await (const entry of entries) {
    seq++;
    if (entry.seq !== seq) return { intact: false, seq, cause: "missing" };
    if (entry.hash !== hashEntry(entry)) return { intact: false, seq, cause: "altered" };
    if (entry.previousHash !== head) return { intact: false, seq, cause: "unlinked" };
    head = entry.hash;
  }
  return { intact: true, entries: seq, head };
}
