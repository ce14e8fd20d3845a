import { waitsFor } from "../../governance/committees/waits-for";
import { describeOpenItems, openItems } from "../../governance/reviews/checklist";
import type { Review } from "../../governance/reviews/load-review";
import { whyNotAnnounce, whyNotChange, whyNotRelease } from "../../governance/reviews/policy";
import type { Actor } from "../../governance/roles";
import { describeLaterRules } from "../../governance/rulebooks/later-rules";
import { day } from "../../wording/format";
import { motionTask } from "./motion-task";

export interface Task {
  action: string;
  detail: string;
  /** The page of the review on which it is done. */
  tab: "" | "/approval" | "/capping";
}

/** What a review is waiting for this person to do, if anything. */
export function taskFor(review: Review, actor: Actor): Task | null {
  const wait = waitsFor(review.question, actor);
  const vote = (wait === "vote" || wait === "out-of-reach") && motionTask(review.question, actor);
  if (vote) return { action: vote.action, detail: vote.detail, tab: wait === "vote" ? "" : "/approval" };
  if (whyNotChange(review, actor)) return null;
  if (review.stale) return { action: "Bring it up to date", detail: review.stale, tab: "" };
  if (review.laterRules && !review.laterRules.waiver)
    return { action: "Settle its rules", detail: describeLaterRules(review.laterRules), tab: "" };
  if (!whyNotRelease(review, actor))
    return { action: "Release", detail: "The committee has approved it.", tab: "/approval" };

  if (review.state === "draft") {
    const sentBack = review.voided?.votes.find(({ choice }) => choice === "reject");
    if (sentBack && review.voided?.hash === review.revisionHash) {
      return { action: "Revise", detail: `${sentBack.voter.name} sent it back.`, tab: "/approval" };
    }
    const open = openItems(review);
    if (open.length === 0)
      return {
        action: "Submit",
        detail: "Everything is settled, so it can go to the committee.",
        tab: "/approval",
      };
    const detail = `Still to do: ${describeOpenItems(open)}.`;
    return open.some(({ kind }) => kind === "acceptance")
      ? { action: "Decide on the changes", detail, tab: "" }
      : { action: "Settle the checklist", detail, tab: "/approval" };
  }
  if (!whyNotAnnounce(review, actor))
    return {
      action: "Announce",
      detail: "The committee has approved it, and it is not yet final.",
      tab: "/approval",
    };
  const { capping, dates } = review.result;
  return capping?.indicative && dates.capping
    ? {
        action: "Load capping prices",
        detail: `It needs the closing prices of ${day(dates.capping)}.`,
        tab: "/capping",
      }
    : null;
}
