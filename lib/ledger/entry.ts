import { canonicalJson, sha256 } from "./hash";

/** One line of the decision log. */
export interface Entry {
  seq: number;
  at: string;
  actorId: string;
  actorName: string;
  action: string;
  summary: string;
  indexId: string | null;
  reviewId: string | null;
  company: string | null;
  companyName: string | null;
  clause: string | null;
  reason: string | null;
  before: string | null;
  after: string | null;
  /** Canonical JSON. */
  details: string;
  previousHash: string;
  hash: string;
}

/** What the first entry follows. */
export const CHAIN_START = "0".repeat(64);

/** These fields are the stored format. Anything new belongs in `details`, which the hash already covers. */
export function hashEntry(entry: Omit<Entry, "hash">): string {
  const { seq, at, actorId, actorName, action, summary, indexId, reviewId, company, companyName } = entry;
  const { clause, reason, before, after, details, previousHash } = entry;
  const who = { seq, at, actorId, actorName };
  const what = {
    action,
    summary,
    indexId,
    reviewId,
    company,
    companyName,
    clause,
    reason,
    before,
    after,
    details,
  };
  return sha256(canonicalJson({ ...who, ...what, previousHash }));
}
