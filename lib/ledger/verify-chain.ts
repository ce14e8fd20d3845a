import { hashEntry, type Entry } from "./entry";

export interface Chain {
  entries: number;
  head: string;
}

export type Verification =
  (Chain & { intact: true }) | { intact: false; seq: number; cause: "missing" | "altered" | "unlinked" };

/**
 * Checks the entries that follow a chain. It finds any that was changed, removed or moved. Entries cut from the end, or
 * a chain rewritten from some point on, show only against a head hash that was noted elsewhere.
 */
export function verifyChain(entries: readonly Entry[], after: Chain): Verification {
  let { entries: seq, head } = after;
  for (const entry of entries) {
    seq++;
    if (entry.seq !== seq) return { intact: false, seq, cause: "missing" };
    if (entry.hash !== hashEntry(entry)) return { intact: false, seq, cause: "altered" };
    if (entry.previousHash !== head) return { intact: false, seq, cause: "unlinked" };
    head = entry.hash;
  }
  return { intact: true, entries: seq, head };
}
