import type { OverrideAction } from "../../engine/review-input";
import type { CompanyOutcome } from "../../engine/review-result";
import { day } from "../../wording/format";
import { whyNotManage } from "../committees/committee";
import { whyNotCarried } from "../committees/tally";
import { whyNotPermitted, type Actor } from "../roles";
import { describeOpenItems, openItems } from "./checklist";
import type { Review } from "./load-review";
import { rulingsIn } from "./manifest";

// Each `whyNot…` gives the reason that an action is blocked, or null. Commands refuse with it and pages show it.

export function whyNotChange(review: Review, actor: Actor): string | null {
  return whyClosed(review) ?? whyNotPermitted(actor, "prepare") ?? whyNotManage(review.committee, actor);
}

/** Once the date given in its announcement has passed, who is in the index can change only by an amendment. */
export function whyFixed({ publications, manifest, today }: Review): string | null {
  const last = publications.at(-1);
  if (
    !last?.revisableUntil ||
    today <= last.revisableUntil ||
    manifest.amends?.revision === last.revisionHash
  )
    return null;
  return `The announced changes could be revised until ${day(last.revisableUntil)}. Open an amendment to change them now.`;
}

export function whyNotSubmit(review: Review, actor: Actor): string | null {
  const obstacle = whyNotChange(review, actor);
  if (obstacle) return obstacle;
  if (review.state !== "draft") return "The review is already with the committee.";
  const open = openItems(review);
  return review.question.obstacle ?? (open.length > 0 ? `First ${describeOpenItems(open)}.` : null);
}

export function whyNotAnnounce(review: Review, actor: Actor): string | null {
  const obstacle = whyNotChange(review, actor) ?? review.question.obstacle;
  if (obstacle) return obstacle;
  if (review.releasedHash) return "An amendment to a final review is released without an indicative stage.";
  return review.stage === "announced" ? "This revision has been announced." : whyNotCarried(review.question);
}

export function whyNotRelease(review: Review, actor: Actor): string | null {
  const obstacle =
    whyClosed(review) ??
    whyNotPermitted(actor, "release") ??
    whyNotManage(review.committee, actor) ??
    review.question.obstacle;
  if (obstacle) return obstacle;
  const { capping, dates } = review.result;
  if (capping?.indicative && dates.capping)
    return `The weights are indicative. Load the closing prices of ${day(dates.capping)}, then submit the final weights for sign-off.`;
  return whyNotCarried(review.question) ?? whyUnannounced(review);
}

export function whyNotAmend(review: Review, actor: Actor): string | null {
  const obstacle = whyNotPermitted(actor, "prepare") ?? whyNotManage(review.committee, actor);
  if (obstacle) return obstacle;
  return review.state === "released" || (review.state !== "discarded" && whyFixed(review))
    ? null
    : "The review can still be changed without an amendment.";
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
  if (company.verdict.kind === "held-above")
    return `${company.name} is held by ${company.verdict.index}, and no two rungs of a ladder hold one company.`;
  if (!company.isMember && company.fullCap === null)
    return `${company.name} cannot be weighted, because the data does not value it.`;
  return null;
}

/** An exception to the share rules must be made known before it is implemented. */
function whyUnannounced({ manifest, publications, releasedHash, result, today }: Review): string | null {
  const announced = publications.at(-1)?.at ?? "";
  const late = rulingsIn(manifest.decisions).find(
    ({ ruling, at }) => ruling.power === "share-exception" && at > announced,
  );
  if (!late || (releasedHash && today < result.dates.effective)) return null;
  return `Rule ${late.clause} needs its exception made known beforehand${releasedHash ? ", and the review has taken effect" : ", so announce the review first"}.`;
}

function whyClosed({ state }: Review): string | null {
  if (state === "released") return "The review has been released, and can change only by an amendment.";
  return state === "discarded" ? "The review has been discarded and can no longer change." : null;
}
