import type { Context } from "../../governance/command";
import { visibleReview } from "../../governance/reviews/embargo";
import { loadReview, type Review } from "../../governance/reviews/load-review";
import { overridesIn } from "../../governance/reviews/manifest";
import type { Stage } from "../../governance/reviews/stage";
import type { ReviewDates } from "../../rulebook/review-calendar";
import { counted, percent, together } from "../../wording/format";
import { totalsOf, type Totals } from "../revision/review-totals";

export interface ReviewSummary extends Totals {
  id: string;
  revisionHash: string;
  indexName: string;
  month: string;
  stage: Stage;
  dates: ReviewDates;
  overrides: number;
}

export function summarise(review: Review): ReviewSummary {
  const { id, revisionHash, month, stage, result, rulebook, manifest } = review;
  return {
    ...totalsOf(result),
    id,
    revisionHash,
    indexName: rulebook.name,
    month,
    stage,
    dates: result.dates,
    overrides: overridesIn(manifest.decisions).length,
  };
}

export function listReviews(context: Context, indexId?: string): Promise<ReviewSummary[]> {
  return visibleReviews(context, summarise, indexId);
}

/** Newest first, without those of which this person may see nothing. */
export async function visibleReviews<Summary>(
  context: Context,
  sumUp: (review: Review) => Summary,
  indexId?: string,
): Promise<Summary[]> {
  const { workspace } = context;
  const found = await workspace.db.review.findMany({
    where: { indexId },
    orderBy: [{ month: "desc" }, { openedAt: "desc" }],
    select: { id: true },
  });
  const summaries: Summary[] = [];
  for (const { id } of found) {
    const review = await visibleReview(context, await loadReview(workspace, id));
    if (review) summaries.push(sumUp(review));
  }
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
