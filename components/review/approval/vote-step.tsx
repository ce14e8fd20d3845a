import type { ReactNode } from "react";
import { QUORUM } from "@/lib/governance/limits";
import type { Review } from "@/lib/governance/reviews/load-review";
import { countApprovals, whyNotVote } from "@/lib/governance/reviews/policy";
import { may, type Actor } from "@/lib/governance/roles";
import type { Person } from "@/lib/queries/people";
import { counted } from "@/lib/wording/format";
import { Badge } from "../../ui/badge";
import { Signature } from "../signature";
import { Step, StepRow } from "./step";
import { VoteButtons } from "./vote-buttons";

interface VoteStepProps {
  review: Review;
  actor: Actor;
  people: readonly Person[];
  summary: string;
}

export function VoteStep({ review, actor, people, summary }: VoteStepProps): ReactNode {
  const { submission, voided, preparers, state } = review;
  const approvals = countApprovals(review);
  const votes = submission?.votes ?? [];
  const closed = state === "released" || state === "discarded";
  const waiting = closed
    ? []
    : people.filter(
        (person) =>
          person.active && may(person, "vote") && !votes.some(({ voter }) => voter.id === person.id),
      );
  const blocked = whyNotVote(review, actor);
  const votesHere = may(actor, "vote") && !closed;
  const lost = voided?.votes.filter(({ choice }) => choice === "approve").length ?? 0;

  return (
    <Step
      number={3}
      title="Committee vote"
      done={approvals >= QUORUM}
      description={[
        `${counted(approvals, "approval")}; ${QUORUM} needed. Nobody who prepared the review can vote.`,
        lost > 0 && `${counted(lost, "earlier approval")} no longer ${lost === 1 ? "counts" : "count"}.`,
        votesHere && blocked,
      ]
        .filter(Boolean)
        .join(" ")}
      actions={
        votesHere && <VoteButtons blocked={blocked} revision={review.manifest.number} summary={summary} />
      }
    >
      {votes.length + waiting.length > 0 && (
        <ul className="divide-y">
          {votes.map(({ voter, at, comment, counts }) => (
            <StepRow
              key={voter.id}
              done={counts}
              action={
                counts ? (
                  <Badge tone="good">Approved</Badge>
                ) : (
                  <Badge tone="caution">No longer on the committee</Badge>
                )
              }
            >
              <p className="font-medium">{voter.name}</p>
              <Signature at={at} text={comment} />
            </StepRow>
          ))}
          {waiting.map(({ id, name }) => (
            <StepRow
              key={id}
              done={false}
              action={
                <Badge>{preparers.includes(id) ? "Prepared it, so cannot vote" : "Has not voted"}</Badge>
              }
            >
              {name}
            </StepRow>
          ))}
        </ul>
      )}
    </Step>
  );
}
