import type { OverrideAction } from "../../engine/review-input";
import type { CompanyOutcome } from "../../engine/review-result";
import { day } from "../../wording/format";
import { QUORUM } from "../limits";
import { whyNotPermitted, type Actor } from "../roles";
import { checklist, describeOpenItems } from "./checklist";
import type { Review } from "./load-review";
import type { Standing } from "./standing";

// Each `whyNot…` gives the reason that an action is blocked, or null. Commands refuse with it and pages show it.

export function whyNotChange(standing: Standing, actor: Actor): string | null {
  return whyClosed(standing) ?? whyNotPermitted(actor, "prepare");
}

export function whyNotSubmit(review: Review, actor: Actor): string | null {
  const obstacle = whyNotChange(review, actor);
  if (obstacle) return obstacle;
  if (review.state !== "draft") return "The review is already with the committee.";
  if (review.stale) return whyStale(review);
  const open = checklist(review.result, review.rulebook, review.manifest.decisions).filter(
    ({ answer }) => !answer,
  );
  return open.length > 0 ? `First ${describeOpenItems(open)}.` : null;
}

export function whyNotVote(standing: Review, actor: Actor): string | null {
  const obstacle = whyClosed(standing);
  if (obstacle) return obstacle;
  if (standing.preparers.includes(actor.id))
    return "You helped to prepare this review, so you cannot vote on it.";
  const forbidden = whyNotPermitted(actor, "vote");
  if (forbidden) return forbidden;
  if (!standing.submission) return "The review has not been submitted to the committee.";
  if (standing.stale) return whyStale(standing);
  return standing.submission.votes.some(({ voter }) => voter.id === actor.id)
    ? "You have voted on this revision."
    : null;
}

export function whyNotRelease(review: Review, actor: Actor): string | null {
  const obstacle = whyClosed(review) ?? whyNotPermitted(actor, "release") ?? whyStale(review);
  if (obstacle) return obstacle;
  const { capping, dates } = review.result;
  if (capping?.indicative && dates.capping) {
    return `The weights are indicative. Load the closing prices of ${day(dates.capping)}, then submit for a vote on the final weights.`;
  }
  const approvals = countApprovals(review);
  return approvals < QUORUM
    ? `It needs ${QUORUM} approvals from committee members and has ${approvals}.`
    : null;
}

/** Counted afresh each time: a voter who has since left the committee no longer counts. */
export function countApprovals({ submission, preparers, revisionHash }: Standing): number {
  if (submission?.revisionHash !== revisionHash) return 0;
  return submission.votes.filter(
    ({ choice, counts, voter }) => choice === "approve" && counts && !preparers.includes(voter.id),
  ).length;
}

/** The one override that would change a company's outcome. */
export function overrideFor({
  isMember,
  wasMember,
}: Pick<CompanyOutcome, "isMember" | "wasMember">): OverrideAction {
  return isMember ? "force-out" : wasMember ? "keep" : "force-in";
}

export function whyNotOverride(company: CompanyOutcome): string | null {
  if (company.verdict.kind === "overridden")
    return `${company.name} already has an override. Withdraw that first.`;
  if (!company.isMember && company.fullCap === null)
    return `${company.name} cannot be weighted, because the data does not value it.`;
  return null;
}

function whyStale({ stale }: Review): string | null {
  return stale && `${stale} An index manager must bring it up to date first.`;
}

function whyClosed({ state }: Standing): string | null {
  return state === "released" || state === "discarded"
    ? `The review has been ${state} and can no longer change.`
    : null;
}
