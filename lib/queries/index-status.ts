import { loadReview, type Review } from "../governance/reviews/load-review";
import { OPEN_STATES } from "../governance/reviews/standing";
import { latestRelease } from "../governance/reviews/starting-members";
import { currentRulebook } from "../governance/rulebooks/current-rulebook";
import type { Workspace } from "../governance/workspace";
import { dateOf, type Month } from "../market/calendar-date";
import { adjacentReview, upcomingReview } from "../rulebook/review-calendar";
import type { Rulebook } from "../rulebook/rulebook";

export interface IndexStatus {
  rulebook: Rulebook;
  released: Review | null;
  open: Review | null;
  /** The review that follows the last release or, before any, the coming one. */
  nextMonth: Month;
}

export async function indexStatus(workspace: Workspace, indexId: string): Promise<IndexStatus> {
  const rulebook = await currentRulebook(workspace, indexId);
  const release = await latestRelease(workspace.db, indexId);
  const open = await workspace.db.review.findFirst({ where: { indexId, state: { in: OPEN_STATES } } });
  return {
    rulebook,
    released: release && (await loadReview(workspace, release.id)),
    open: open && (await loadReview(workspace, open.id)),
    nextMonth: release
      ? adjacentReview(rulebook, release.month, 1)
      : upcomingReview(rulebook, dateOf(workspace.now())),
  };
}

export function everyIndexStatus(workspace: Workspace): Promise<IndexStatus[]> {
  return Promise.all(workspace.rulebooks.ids.map((id) => indexStatus(workspace, id)));
}
