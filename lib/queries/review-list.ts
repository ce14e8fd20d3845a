import { loadReview, type Review } from "../governance/reviews/load-review";
import { overridesIn } from "../governance/reviews/manifest";
import { countApprovals } from "../governance/reviews/policy";
import type { ReviewState } from "../governance/reviews/standing";
import type { Workspace } from "../governance/workspace";
import type { ReviewDates } from "../rulebook/review-calendar";
import { counted, percent, together } from "../wording/format";
import { totalsOf, type Totals } from "./review-totals";

export interface ReviewSummary extends Totals {
  id: string;
  indexName: string;
  month: string;
  state: ReviewState;
  dates: ReviewDates;
  overrides: number;
  approvals: number;
}

export function summarise(review: Review): ReviewSummary {
  const { id, month, state, result, rulebook, manifest } = review;
  return {
    ...totalsOf(result),
    id,
    indexName: rulebook.name,
    month,
    state,
    dates: result.dates,
    overrides: overridesIn(manifest.decisions).length,
    approvals: countApprovals(review),
  };
}

/** Newest first. */
export async function listReviews(workspace: Workspace, indexId?: string): Promise<ReviewSummary[]> {
  const found = await workspace.db.review.findMany({
    where: { indexId },
    orderBy: [{ month: "desc" }, { openedAt: "desc" }],
    select: { id: true },
  });
  const summaries: ReviewSummary[] = [];
  for (const { id } of found) summaries.push(summarise(await loadReview(workspace, id)));
  return summaries;
}

/** Such as "2 additions, 2 deletions and 1 override. One-way turnover 3.10%." */
export function describeTotals({ additions, deletions, moves, overrides, turnover }: ReviewSummary): string {
  const counts = together([
    counted(additions, "addition"),
    counted(deletions, "deletion"),
    ...(moves > 0 ? [counted(moves, "change of size", "changes of size")] : []),
    overrides > 0 ? counted(overrides, "override") : "no overrides",
  ]);
  return `${counts}.${turnover === null ? "" : ` One-way turnover ${percent(turnover)}.`}`;
}
