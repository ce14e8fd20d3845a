import type { ReviewInput } from "../engine/review-input";
import type { ReviewResult } from "../engine/review-result";
import { runReview } from "../engine/run-review";
import { isReviewMonth } from "../rulebook/review-calendar";
import type { Rulebook } from "../rulebook/rulebook";

/**
 * Gives a function that runs stored reviews again under one rulebook, which it must be given oldest first. Each starts
 * from the members that the one before it would have left, so that a change shows what it would have built up to.
 * A month in which that rulebook has no review gives null.
 */
export function backTest(rulebook: Rulebook): (input: Omit<ReviewInput, "rulebook">) => ReviewResult | null {
  let last: ReviewResult | undefined;
  return (input) => {
    if (!isReviewMonth(rulebook, input.review)) return null;
    last = runReview({ ...input, rulebook, ...(last && { members: last.lines, handover: last.handover }) });
    return last;
  };
}
