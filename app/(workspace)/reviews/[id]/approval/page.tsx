import type { Metadata } from "next";
import type { ReactNode } from "react";
import { VoteCard } from "@/components/committees/vote-card";
import { AmendButton } from "@/components/review/approval/amend-button";
import { AnnounceStep } from "@/components/review/approval/announce-step";
import { ChecklistStep } from "@/components/review/approval/checklist-step";
import { DifferenceCard } from "@/components/review/approval/difference-card";
import { MotionCard } from "@/components/review/approval/motion-card";
import { ReleaseButton } from "@/components/review/approval/release-button";
import { NumberedStep, Step } from "@/components/review/approval/step";
import { SubmitButton } from "@/components/review/approval/submit-button";
import { AdoptRulebook } from "@/components/review/decisions/adopt-rulebook";
import { DownloadsCard } from "@/components/review/files/downloads-card";
import { FindingNotes, SentBackNotice } from "@/components/review/review-notices";
import { ReviewScope } from "@/components/review/review-scope";
import { Signature } from "@/components/ui/signature";
import { Notice } from "@/components/ui/notice";
import { guardReview, type ReviewPageProps } from "@/lib/auth/guard-review";
import { whyNotAmend, whyNotChange, whyNotRelease, whyNotSubmit } from "@/lib/governance/reviews/policy";
import { may } from "@/lib/governance/roles";
import { hasOutdatedRulebook } from "@/lib/governance/rulebooks/outdated-rulebook";
import { earlyFiles } from "@/lib/queries/reviews/inputs-view";
import { sinceLastSeen } from "@/lib/queries/reviews/readings";
import { describeTotals, summarise } from "@/lib/queries/reviews/review-list";
import { moment } from "@/lib/wording/format";
import { isInsider } from "@/lib/governance/committees/committee";
import { NoticePreview } from "@/components/notices/notice-preview";
import { RewordStatement } from "@/components/review/discretion/reword-statement";

export const metadata: Metadata = { title: "Approval" };

export default async function ApprovalPage({ params }: ReviewPageProps): Promise<ReactNode> {
  const shown = await guardReview((await params).id);
  const { review, actor, workspace } = shown;
  const { submission, releasedAt, state } = review;
  const on = { reviewId: review.id, revisionHash: review.revisionHash };
  const [{ amends }, last] = [review.manifest, review.publications.at(-1)];
  const prepares = whyNotChange(review, actor) === null;
  const summary = describeTotals(summarise(review));
  const since = may(actor, "vote") && (await sinceLastSeen(shown, review));
  const notSubmittable = whyNotSubmit(review, actor);
  const notReleasable = whyNotRelease(review, actor);
  const warnings = earlyFiles(review);

  return (
    <ReviewScope {...shown}>
      {releasedAt && <DownloadsCard workspace={workspace} review={review} actor={actor} />}
      <SentBackNotice review={review} />
      {since && <DifferenceCard since={since} current={review.manifest.number} />}
      <FindingNotes review={review} />
      {warnings.length > 0 && <Notice tone="caution">{warnings.join(" ")}</Notice>}
      {!review.laterRules && (await hasOutdatedRulebook(workspace, review)) && (
        <Notice tone="caution" action={<AdoptRulebook />}>
          The rulebook has changed since this review was opened. The review still uses the earlier version.
        </Notice>
      )}
      <div className="grid items-start gap-5 xl:grid-cols-[24rem_minmax(0,1fr)]">
        <MotionCard review={review} summary={summary} />
        <ol className="min-w-0 space-y-4">
          <ChecklistStep review={review} />
          <Step
            number={2}
            title="Submission"
            done={submission !== null}
            description={
              submission
                ? "The committee has this revision."
                : (prepares && notSubmittable) || "An index manager puts the revision to the committee."
            }
            actions={
              prepares &&
              state === "draft" && (
                <SubmitButton
                  blocked={notSubmittable}
                  indicative={review.result.capping?.indicative ?? false}
                />
              )
            }
          >
            {submission && (
              <div className="px-4 py-2.5">
                <Signature by={submission.by} at={submission.at} text={submission.note} />
              </div>
            )}
          </Step>
          <NumberedStep number={3} done={review.tally.met}>
            <VoteCard
              key={last?.throughSeq}
              question={review.question}
              actor={actor}
              summary={summary}
              className="flex-1"
            >
              {state === "draft" && isInsider(review.committee, actor) && (
                <NoticePreview request={{ of: "review", ...on }} when="on release" />
              )}
              {prepares && amends && amends.revision === last?.revisionHash && (
                <RewordStatement given={on} about={`the ${amends.kind}`} statement={amends.statement} />
              )}
            </VoteCard>
          </NumberedStep>
          <AnnounceStep review={review} actor={actor} summary={summary} />
          <Step
            number={5}
            title="Release"
            done={releasedAt !== null}
            description={
              releasedAt
                ? `Released on ${moment(releasedAt)}.`
                : (prepares && notReleasable) ||
                  "An index manager releases the approved revision, which makes the final files."
            }
            actions={
              <>
                {whyNotAmend(review, actor) === null && <AmendButton review={review} />}
                {prepares && <ReleaseButton blocked={notReleasable} summary={summary} warnings={warnings} />}
              </>
            }
          />
        </ol>
      </div>
    </ReviewScope>
  );
}
