import type { ReactNode } from "react";
import type { Review } from "@/lib/governance/reviews/load-review";
import { whyNotChange } from "@/lib/governance/reviews/policy";
import type { Actor } from "@/lib/governance/roles";
import { CompanySheet } from "./company/company-sheet";
import { ReviewProvider } from "./review-context";

export function versionOf({ revisionHash, state, submission }: Review): string {
  return [revisionHash, state, submission?.votes.length].join();
}

/** Wraps each page of a review, so that its commands name the very revision that its content came from. */
export function ReviewScope({
  review,
  actor,
  children,
}: {
  review: Review;
  actor: Actor;
  children: ReactNode;
}): ReactNode {
  const { clauses, assumptions, cites } = review.rulebook;
  const shown = {
    on: { reviewId: review.id, revisionHash: review.revisionHash },
    rulebook: { clauses, assumptions, cites },
    canChange: whyNotChange(review, actor) === null,
    submitted: review.submission !== null,
    votes: review.submission?.votes.length ?? 0,
  };
  return (
    <ReviewProvider review={shown} version={versionOf(review)}>
      {children}
      <CompanySheet />
    </ReviewProvider>
  );
}
