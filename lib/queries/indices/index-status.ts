import type { Context } from "../../governance/command";
import { readCommittee, seriesOf, type Committee } from "../../governance/committees/committee";
import { visibleReview } from "../../governance/reviews/embargo";
import { loadRelease, loadReview, type Review } from "../../governance/reviews/load-review";
import { latestRelease } from "../../governance/reviews/releases";
import { OPEN_STATES } from "../../governance/reviews/standing";
import { everyRulebook } from "../../governance/rulebooks/current-rulebook";
import { dateOf, type Month } from "../../market/calendar-date";
import { adjacentReview, isReviewMonth, upcomingReview } from "../../rulebook/review-calendar";
import type { Rulebook } from "../../rulebook/rulebook";

/** The reviews of an index that is reviewed with another are that other's. */
export interface IndexStatus {
  rulebook: Rulebook;
  released: Review | null;
  /** As much of it as this person may see. */
  open: Review | null;
  /** Set if a review is open of which they may see nothing. */
  embargoed: boolean;
  committee: Committee;
  /** The review that follows the last release or, before any, the coming one. */
  nextMonth: Month;
  awaitsParent: boolean;
}

export async function indexStatus(context: Context, rulebook: Rulebook): Promise<IndexStatus> {
  const { workspace } = context;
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
  const visible = open && (await visibleReview(context, await loadReview(workspace, open.id)));
  return {
    rulebook,
    released: release && (await loadRelease(workspace, release)),
    open: visible && OPEN_STATES.includes(visible.state) ? visible : null,
    embargoed: open !== null && visible === null,
    committee: await readCommittee(workspace.db, seriesOf(rulebook)),
    nextMonth: open && !visible ? open.month : nextMonth,
    awaitsParent:
      Boolean(rulebook.fedBy?.derived) && !(parent && parent.month === nextMonth && parent.releasedHash),
  };
}

export async function everyIndexStatus(context: Context): Promise<IndexStatus[]> {
  return Promise.all(
    (await everyRulebook(context.workspace)).map((rulebook) => indexStatus(context, rulebook)),
  );
}
