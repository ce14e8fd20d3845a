import type { ReviewInput } from "../engine/review-input";
import type { ReviewResult } from "../engine/review-result";
import { runReview } from "../engine/run-review";
import { isReviewMonth } from "../rulebook/review-calendar";
import type { Rulebook } from "../rulebook/rulebook";

/**
 * Runs stored reviews again under one rulebook, oldest first and with no decisions. Each starts from the members
 * that the one before it would have left, so that a change shows what it would have built up to.
 */
export function backTest(
  stored: readonly Omit<ReviewInput, "rulebook">[],
  rulebook: Rulebook,
): ReviewResult[] {
  const results: ReviewResult[] = [];
  for (const input of stored.filter(({ review }) => isReviewMonth(rulebook, review))) {
    const last = results.at(-1);
    results.push(
      runReview({ ...input, rulebook, ...(last && { members: last.lines, handover: last.handover }) }),
    );
  }
  return results;
}
