import { loadRevision } from "../../governance/reviews/load-review";
import type { Revision } from "../../governance/reviews/revision";
import { overridesIn, rulingsIn } from "../../governance/reviews/manifest";
import type { Workspace } from "../../governance/workspace";
import type { Month } from "../../market/calendar-date";
import type { TimeZone } from "../../market/time-zone";
import type { ReviewDates } from "../../rulebook/review-calendar";
import { totalsOf, type Totals } from "../revision/review-totals";

/** All that a list shows of a revision. A migration that empties both tables of summaries must go with any new field. */
export interface RevisionTotals extends Totals {
  indexName: string;
  month: Month;
  dates: ReviewDates;
  overrides: number;
  rulings: number;
  /** The hash of its rules, and the zone that they name. */
  rulebook: string;
  zone?: TimeZone;
}

export function totalsOfRevision({ manifest, rulebook, result }: Revision): RevisionTotals {
  return {
    ...totalsOf(result),
    indexName: rulebook.name,
    month: manifest.month,
    dates: result.dates,
    overrides: overridesIn(manifest.decisions).length,
    rulings: rulingsIn(manifest.decisions).length,
    rulebook: manifest.rulebook,
    zone: rulebook.zone,
  };
}

/** By hash. One that has not been summarised yet is read whole. This heeds no embargo. */
export async function totalsOfRevisions(
  workspace: Workspace,
  hashes: readonly string[],
): Promise<Map<string, RevisionTotals>> {
  const stored = await workspace.db.revisionSummary.findMany({ where: { hash: { in: [...hashes] } } });
  const known = new Map(stored.map(({ hash, totals }) => [hash, JSON.parse(totals) as RevisionTotals]));
  for (const hash of hashes)
    if (!known.has(hash)) known.set(hash, totalsOfRevision(await loadRevision(workspace, hash)));
  return known;
}
