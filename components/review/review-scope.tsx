import type { ReactNode } from "react";
import { rankedColumn } from "@/lib/analysis/reprice";
import type { Context } from "@/lib/governance/command";
import { standingVotes } from "@/lib/governance/committees/tally";
import { WEIGHT_INPUTS } from "@/lib/governance/reviews/compare-revisions";
import type { Review } from "@/lib/governance/reviews/load-review";
import { correctionsIn } from "@/lib/governance/reviews/manifest";
import { whyNotChange } from "@/lib/governance/reviews/policy";
import { sampledInputs } from "@/lib/queries/reviews/review-choices";
import { declaredBy } from "@/lib/rulebook/columns";
import { inputsFor } from "@/lib/snapshot/inputs";
import { upgradeSince } from "@/lib/versions/upgrade-since";
import { optionalColumns } from "@/lib/wording/explain-input";
import { ExportScope } from "../ui/export-scope";
import { Notice } from "../ui/notice";
import { CompanySheet } from "./company/company-sheet";
import { LaterRulesNotice } from "./decisions/later-rules-notice";
import { StaleNotice } from "./decisions/stale-notice";
import { ReviewProvider, type ShownReview } from "./review-context";
import { earlyPrices } from "@/lib/queries/reviews/inputs-view";

export function versionOf({ revisionHash, stage, submission, question, conflicts }: Review): string {
  return [revisionHash, stage, submission?.votes.length, conflicts.length, question.obstacle].join();
}

/** Wraps each page of a review, so that its commands name the very revision that its content came from. */
export function ReviewScope({
  review,
  actor,
  workspace,
  children,
}: Context & { review: Review; children: ReactNode }): ReactNode {
  const { indexId, month, rulebook, result } = review;
  const { clauses, assumptions, assumedValues, cites, powers } = rulebook;
  const shown: ShownReview = {
    on: { reviewId: review.id, revisionHash: review.revisionHash },
    rulebook: { clauses, assumptions, assumedValues, cites, powers },
    home: result.home,
    early: earlyPrices(review),
    rankedBy: rankedColumn(rulebook),
    files: {
      indexId,
      month,
      dates: result.dates,
      optionalColumns: optionalColumns(rulebook),
      declared: declaredBy(rulebook),
      samples: sampledInputs(workspace, indexId, month),
    },
    corrections: correctionsIn(review.manifest.decisions).map(({ id, title, ruling }) => ({
      id,
      title,
      ruling,
    })),
    ranksOn: inputsFor(rulebook).filter((input) => !WEIGHT_INPUTS.includes(input)),
    upgrade: upgradeSince(review.manifest),
    canChange: whyNotChange(review, actor) === null,
    submitted: review.submission !== null,
    votes: standingVotes(review.question.votes).length,
  };
  return (
    <ExportScope subjects={[{ id: review.id, revision: review.revisionHash }]}>
      <ReviewProvider review={shown} version={versionOf(review)}>
        {review.stale && <StaleNotice cause={review.stale} />}
        <LaterRulesNotice review={review} canChange={shown.canChange} />
        {review.manifest.amends && review.state !== "released" && (
          <Notice tone="accent">
            <strong className="font-semibold">
              This is {review.manifest.amends.kind === "amendment" ? "an amendment" : "a recalculation"} of
              what was published.
            </strong>{" "}
            {review.manifest.amends.reason}
          </Notice>
        )}
        {children}
        <CompanySheet />
      </ReviewProvider>
    </ExportScope>
  );
}
