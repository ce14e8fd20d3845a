import type { Context } from "../../governance/command";
import { readCommittee, seriesOf, type Committee } from "../../governance/committees/committee";
import { visibleReview } from "../../governance/reviews/embargo";
import { loadRelease, loadReview, type Review } from "../../governance/reviews/load-review";
import { latestStart } from "../../governance/reviews/releases";
import { OPEN_STATES } from "../../governance/reviews/standing";
import {
  listedRulebooks,
  ruleVersions,
  type ZonedRulebook,
} from "../../governance/rulebooks/current-rulebook";
import type { Opening } from "../../history/opening";
import type { CalendarDate, Month } from "../../market/calendar-date";
import { dateIn } from "../../market/time-zone";
import { reviewNextTo, comingReview, hasReviewIn, type RuleVersions } from "../../rulebook/rule-versions";

/** The reviews of an index that is reviewed with another are that other's. */
export interface IndexStatus {
  /** The rules in force today. Its calendar follows `versions`. */
  rulebook: ZonedRulebook;
  versions: RuleVersions;
  today: CalendarDate;
  released: Review | null;
  /** Set if it was brought in, and has had no release since. */
  opening: Opening | null;
  /** The latest open review, as much of it as this person may see. */
  open: Review | null;
  /** The same for every open review, oldest first: the last release can be amended while the next is open. */
  underWay: Review[];
  /** Set if a review is open of which they may see nothing. */
  embargoed: boolean;
  committee: Committee;
  /** The review that follows the last release or the opening or, before either, the coming one. */
  nextMonth: Month;
  awaitsParent: boolean;
}

export async function indexStatus(context: Context, rulebook: ZonedRulebook): Promise<IndexStatus> {
  const { workspace } = context;
  const indexId = rulebook.reviewedWith ?? rulebook.id;
  const release = await latestStart(workspace.db, indexId);
  const opened = await workspace.db.review.findMany({
    where: { indexId, state: { in: OPEN_STATES } },
    orderBy: { month: "asc" },
  });
  const open = opened.at(-1) ?? null;
  const versions = await ruleVersions(workspace, rulebook.id);
  const today = dateIn(rulebook.zone, workspace.now());
  const own = release ? reviewNextTo(versions, release.month, 1) : comingReview(versions, today);
  // A derived index can be reviewed only in step with its parent.
  const parent =
    rulebook.fedBy?.derived &&
    (await workspace.db.review.findFirst({
      where: { indexId: rulebook.fedBy.index, state: { not: "discarded" } },
      orderBy: { month: "desc" },
    }));
  const nextMonth =
    parent && hasReviewIn(versions, parent.month) && parent.month > (release?.month ?? "")
      ? parent.month
      : own;
  const seen: (Review | null)[] = [];
  for (const { id } of opened) seen.push(await visibleReview(context, await loadReview(workspace, id)));
  const visible = seen.at(-1) ?? null;
  const underWay = seen.flatMap((review) => (review && OPEN_STATES.includes(review.state) ? review : []));
  return {
    rulebook,
    versions,
    today,
    released: release && !release.openedOn ? await loadRelease(workspace, release) : null,
    opening: release?.openedOn ? await workspace.blobs.json<Opening>(release.revisionHash) : null,
    open: underWay.find((review) => review === visible) ?? null,
    underWay,
    embargoed: open !== null && visible === null,
    committee: await readCommittee(workspace.db, seriesOf(rulebook)),
    nextMonth: open && !visible && hasReviewIn(versions, open.month) ? open.month : nextMonth,
    awaitsParent:
      Boolean(rulebook.fedBy?.derived) && !(parent && parent.month === nextMonth && parent.releasedHash),
  };
}

export async function everyIndexStatus(context: Context): Promise<IndexStatus[]> {
  return Promise.all(
    (await listedRulebooks(context.workspace)).map((rulebook) => indexStatus(context, rulebook)),
  );
}
