import { loadReview, type Review } from "../governance/reviews/load-review";
import { latestRelease } from "../governance/reviews/releases";
import { OPEN_STATES } from "../governance/reviews/standing";
import { everyRulebook } from "../governance/rulebooks/current-rulebook";
import type { Workspace } from "../governance/workspace";
import { dateOf, type Month } from "../market/calendar-date";
import { adjacentReview, isReviewMonth, upcomingReview } from "../rulebook/review-calendar";
import type { Rulebook } from "../rulebook/rulebook";

/** The reviews of an index that is reviewed with another are that other's. */
export interface IndexStatus {
  rulebook: Rulebook;
  released: Review | null;
  open: Review | null;
  /** The review that follows the last release or, before any, the coming one. */
  nextMonth: Month;
  awaitsParent: boolean;
}

export async function indexStatus(workspace: Workspace, rulebook: Rulebook): Promise<IndexStatus> {
  const indexId = rulebook.reviewedWith ?? rulebook.id;
  const release = await latestRelease(workspace.db, indexId);
  const open = await workspace.db.review.findFirst({ where: { indexId, state: { in: OPEN_STATES } } });
  const own = release
    ? adjacentReview(rulebook, release.month, 1)
    : upcomingReview(rulebook, dateOf(workspace.now()));
  // A derived index can be reviewed only in step with its parent.
  const parent =
    rulebook.fedBy?.derived &&
    (await workspace.db.review.findFirst({
      where: { indexId: rulebook.fedBy.index, state: { not: "discarded" } },
      orderBy: { month: "desc" },
    }));
  const nextMonth =
    parent && isReviewMonth(rulebook, parent.month) && parent.month > (release?.month ?? "")
      ? parent.month
      : own;
  return {
    rulebook,
    released: release && (await loadReview(workspace, release.id)),
    open: open && (await loadReview(workspace, open.id)),
    nextMonth,
    awaitsParent:
      Boolean(rulebook.fedBy?.derived) &&
      !(parent && parent.month === nextMonth && parent.state === "released"),
  };
}

export async function everyIndexStatus(workspace: Workspace): Promise<IndexStatus[]> {
  return Promise.all((await everyRulebook(workspace)).map((rulebook) => indexStatus(workspace, rulebook)));
}
