import { LRUCache } from "lru-cache";
import type { Queries } from "../../db/database";
import type { Workspace } from "../../governance/workspace";

/** What the log's filters can offer. */
export interface Facets {
  through: number;
  /** For each index and each clause of its rules, the first entry that cites it in each review, or outside any. */
  clauses: Map<string, Map<string, Map<string | null, number>>>;
  /** Each company's names, in lower case. */
  names: Map<string, Set<string>>;
}

const known = new LRUCache<string, Promise<Facets>>({ max: 4 });

/** The log only grows, so each call reads just the entries since the last. */
export function facetsOf({ id, db }: Workspace, head: number): Promise<Facets> {
  const empty = (): Facets => ({ through: 0, clauses: new Map(), names: new Map() });
  const facets = (known.get(id) ?? Promise.resolve(empty()))
    .catch(empty)
    .then((earlier) => extend(db, earlier, head));
  known.set(id, facets);
  return facets;
}

async function extend(db: Queries, facets: Facets, head: number): Promise<Facets> {
  if (head <= facets.through) return facets;
  const where = { seq: { gt: facets.through, lte: head } };
  for (const { indexId, clause, reviewId, _min } of await db.ledgerEntry.groupBy({
    by: ["indexId", "clause", "reviewId"],
    where,
    _min: { seq: true },
  })) {
    if (!indexId || !clause) continue;
    const cited = facets.clauses.get(indexId) ?? new Map<string, Map<string | null, number>>();
    const firsts = cited.get(clause) ?? new Map<string | null, number>();
    firsts.set(reviewId, firsts.get(reviewId) ?? _min.seq ?? 0);
    facets.clauses.set(indexId, cited.set(clause, firsts));
  }
  for (const { company, companyName } of await db.ledgerEntry.groupBy({
    by: ["company", "companyName"],
    where,
  }))
    if (company && companyName)
      facets.names.set(
        company,
        (facets.names.get(company) ?? new Set<string>()).add(companyName.toLowerCase()),
      );
  return { ...facets, through: head };
}
