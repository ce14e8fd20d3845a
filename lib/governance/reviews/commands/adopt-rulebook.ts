import type { LogEvent } from "../../../ledger/append";
import { packJson } from "../../../ledger/blobs";
import { isReviewMonth, reviewMonthNames } from "../../../rulebook/review-calendar";
import { command } from "../../command";
import { OnRevision, reason } from "../../fields";
import { Refusal } from "../../refusal";
import { loadForChange, reviseReview } from "../revise-review";
import { currentRulebook } from "../../rulebooks/current-rulebook";
import { hasOutdatedRulebook } from "../../rulebooks/outdated-rulebook";

/** A review keeps the rulebook version that it was opened with, until a manager moves it to the current one. */
export const adoptRulebook = command({
  name: "adopt-rulebook",
  permission: "prepare",
  input: OnRevision.extend({ reason }),
  async prepare(input, context) {
    const review = await loadForChange(context, input);
    const rulebook = await currentRulebook(context.workspace, review.indexId, review.result.dates.effective);
    const [from, to] = [review.manifest.rulebook, packJson(rulebook).hash];
    if (!(await hasOutdatedRulebook(context.workspace, review)))
      throw new Refusal("conflict", "The review already uses the current rulebook.");
    if (!isReviewMonth(rulebook, review.month))
      throw new Refusal(
        "conflict",
        `Under the new rules ${rulebook.name} is reviewed in ${reviewMonthNames(rulebook)}. Discard this review, or waive the change.`,
      );
    const event: LogEvent = {
      action: "adopt-rulebook",
      summary: "Moved the review to the current rulebook",
      reason: input.reason,
      before: `Version ${from.slice(0, 8)}`,
      after: `Version ${to.slice(0, 8)}`,
      details: { from, to },
    };
    return reviseReview(context, review, { rulebook, events: () => [event] });
  },
});
