import type { ReactNode } from "react";
import { voteOf } from "@/lib/governance/committees/tally";
import type { Review } from "@/lib/governance/reviews/load-review";
import { OPEN_STATES } from "@/lib/governance/reviews/standing";
import type { Actor } from "@/lib/governance/roles";
import { reviewDeadline } from "@/lib/queries/inbox/deadline";
import { taskFor } from "@/lib/queries/inbox/next-step";
import { describeTotals, summarise } from "@/lib/queries/reviews/review-list";
import { day, moment } from "@/lib/wording/format";
import { VoteBar } from "../../committees/vote-bar";
import { NoticePreview } from "../../notices/notice-preview";
import { DeadlineBadge } from "../../overview/deadline-badge";
import { buttonStyle } from "../../ui/button-style";
import { Link } from "../../ui/link";

export function YourPart({ review, actor }: { review: Review; actor: Actor }): ReactNode {
  const { id, question, state, submission } = review;
  const task = taskFor(review, actor);
  const due = task && reviewDeadline(review);
  const isOpen = OPEN_STATES.includes(state);
  const vote = isOpen && voteOf(question, actor.id)?.choice;
  return (
    <div className="flex flex-wrap items-center gap-x-6 gap-y-2">
      <div className="min-w-0 flex-1 basis-64 space-y-0.5">
        <p className="flex flex-wrap items-center gap-x-2 gap-y-1 font-semibold">
          {task?.action ??
            (vote
              ? `You have ${vote === "approve" ? "approved" : "abstained"}`
              : "Nothing is waiting for you")}
          {due && <DeadlineBadge due={due} />}
        </p>
        <p className="text-muted">
          {task?.detail ?? standing(review)}{" "}
          {isOpen && submission && (
            <Link href={`/reviews/${id}/approval`} className="underline underline-offset-2 hover:text-accent">
              See the votes
            </Link>
          )}
        </p>
      </div>
      {task?.tab && (
        <Link href={`/reviews/${id}${task.tab}`} className={buttonStyle({ variant: "primary" })}>
          Next: {task.action.toLowerCase()}
        </Link>
      )}
      {question.id && (
        <VoteBar question={question} actor={actor} summary={describeTotals(summarise(review))}>
          <NoticePreview request={{ of: "motion", motionId: question.id }} when="on release" />
        </VoteBar>
      )}
    </div>
  );
}

function standing({ state, releasedAt, tally, result }: Review): string {
  if (releasedAt)
    return `It was released on ${moment(releasedAt)}, with effect from ${day(result.dates.effective)}.`;
  if (state === "discarded") return "It was discarded.";
  if (state === "draft") return "Its managers have yet to submit it.";
  return tally.met
    ? "The committee has approved it, and an index manager releases it."
    : `${tally.approvers.length} of ${tally.needed} approvals so far.`;
}
