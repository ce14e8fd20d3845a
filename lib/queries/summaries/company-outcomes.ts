import type { CompanyOutcome, ReviewResult } from "../../engine/review-result";
import { rememberedBy } from "../../governance/remember";
import { loadRevision } from "../../governance/reviews/load-review";
import type { Workspace } from "../../governance/workspace";
import { totalsOfRevision, type RevisionTotals } from "./revision-totals";

/** What a company's page needs of its outcome. The words are made from it when it is shown. */
export interface Outcome extends Pick<
  CompanyOutcome,
  | "name"
  | "country"
  | "rank"
  | "rankedOn"
  | "verdict"
  | "wasMember"
  | "isMember"
  | "segment"
  | "previousSegment"
> {
  /** The ids of its lines. */
  lines: string[];
}

export function inBrief(outcome: CompanyOutcome): Outcome {
  const { name, country, rank, rankedOn, verdict, wasMember, isMember, segment, previousSegment } = outcome;
  const lines = outcome.lines.map(({ id }) => id);
  return { name, country, rank, rankedOn, verdict, wasMember, isMember, segment, previousSegment, lines };
}

const byCompany = rememberedBy(
  (result: ReviewResult) => result,
  ({ companies }) => new Map(companies.map((outcome) => [outcome.company, outcome])),
);

export function outcomeIn(result: ReviewResult, company: string): Outcome | undefined {
  const outcome = byCompany(result).get(company);
  return outcome && inBrief(outcome);
}

interface ReleasedOutcome {
  id: string;
  indexId: string;
  totals: RevisionTotals;
  outcome: Outcome;
}

/** In each release in force that knows the company, oldest first. None is under embargo. */
export async function releasedOutcomes(workspace: Workspace, company: string): Promise<ReleasedOutcome[]> {
  const rows = await workspace.db.$queryRaw<
    (Record<"id" | "indexId" | "hash", string> & Record<"totals" | "outcome", string | null>)[]
  >`SELECT r.id, r."indexId", r."releasedHash" AS hash, s.totals, o.outcome FROM "Review" r
    LEFT JOIN "RevisionSummary" s ON s.hash = r."releasedHash"
    LEFT JOIN "RevisionOutcome" o ON o.company = ${company} AND o."revisionHash" = s.hash
    WHERE r."releasedHash" IS NOT NULL AND (s.hash IS NULL OR o.outcome IS NOT NULL)
    ORDER BY r.month, r."openedAt"`;
  const found: ReleasedOutcome[] = [];
  for (const { id, indexId, hash, totals, outcome } of rows) {
    if (totals && outcome) {
      found.push({
        id,
        indexId,
        totals: JSON.parse(totals) as RevisionTotals,
        outcome: JSON.parse(outcome) as Outcome,
      });
      continue;
    }
    // It has not been summarised yet.
    const revision = await loadRevision(workspace, hash);
    const own = outcomeIn(revision.result, company);
    if (own) found.push({ id, indexId, totals: totalsOfRevision(revision), outcome: own });
  }
  return found;
}
