import type { ReactNode } from "react";
import { sitsOn } from "@/lib/governance/committees/committee";
import type { Review } from "@/lib/governance/reviews/load-review";
import { whyNotVote } from "@/lib/governance/reviews/policy";
import { OPEN_STATES } from "@/lib/governance/reviews/standing";
import type { Actor } from "@/lib/governance/roles";
import type { Person } from "@/lib/queries/people";
import { counted } from "@/lib/wording/format";
import { FormDialog } from "../../commands/form-dialog";
import { Badge } from "../../ui/badge";
import { Signature } from "../../ui/signature";
import { Step, StepRow } from "./step";
import { VoteBadge } from "../../committees/vote-badge";
import { VoteButtons } from "./vote-buttons";

interface VoteStepProps {
  review: Review;
  actor: Actor;
  people: readonly Person[];
  summary: string;
}

const WHY_THAT_MANY = {
  ordinary: "",
  departure: ", because it departs from the rules",
  weights: " on the weights alone, because the membership is approved",
};

export function VoteStep({ review, actor, people, summary }: VoteStepProps): ReactNode {
  const { submission, voided, preparers, state, tally, committee, conflicts } = review;
  const votes = submission?.votes ?? [];
  const open = OPEN_STATES.includes(state);
  const hasVoted = (id: string): boolean => votes.some(({ voter }) => voter.id === id);
  const isRecused = (id: string): boolean =>
    conflicts.some(({ member, recused }) => recused && member.id === id);
  const listed = people.filter(
    (person) =>
      hasVoted(person.id) ||
      conflicts.some(({ member }) => member.id === person.id) ||
      (open && person.active && sitsOn(committee, person)),
  );
  const blocked = whyNotVote(review, actor);
  const votesHere = open && sitsOn(committee, actor);
  const lost = voided?.votes.filter(({ choice }) => choice === "approve").length ?? 0;
  const rule =
    tally.rule === "departure" && committee.higherQuorum === committee.quorum ? "ordinary" : tally.rule;

  return (
    <Step
      number={3}
      title={tally.rule === "weights" ? "Sign-off of the weights" : "Committee vote"}
      done={tally.met}
      description={[
        `${counted(tally.approvers.length, "approval")}${open ? `; ${tally.needed} needed${WHY_THAT_MANY[rule]}` : ""}. Nobody who prepared the review can vote.`,
        tally.awaitsChair && "An exception in it needs the chair's approval.",
        lost > 0 && `${counted(lost, "earlier approval")} no longer ${lost === 1 ? "counts" : "count"}.`,
        votesHere && blocked,
      ]
        .filter(Boolean)
        .join(" ")}
      actions={votesHere && <VoteButtons review={review} blocked={blocked} summary={summary} />}
    >
      {listed.length > 0 && (
        <ul className="divide-y">
          {listed.map(({ id, name }) => {
            const vote = votes.find(({ voter }) => voter.id === id);
            return (
              <StepRow
                key={id}
                done={Boolean(vote?.counts) || isRecused(id)}
                action={
                  <div className="flex items-center gap-2">
                    {votesHere && id === actor.id && !isRecused(id) && (
                      <DeclareConflict reviewId={review.id} />
                    )}
                    {vote ? (
                      <VoteBadge {...vote} />
                    ) : (
                      <Badge>
                        {isRecused(id)
                          ? "Stood aside"
                          : preparers.includes(id)
                            ? "Prepared it, so cannot vote"
                            : "Has not voted"}
                      </Badge>
                    )}
                  </div>
                }
              >
                <p className="font-medium">
                  {name} {id === committee.chairId && <span className="font-normal text-muted">(chair)</span>}
                </p>
                {vote && <Signature at={vote.at} text={vote.comment} />}
                {conflicts
                  .filter(({ member }) => member.id === id)
                  .map(({ at, interest }) => (
                    <Signature key={at} at={at} text={`Declared an interest: ${interest}`} />
                  ))}
              </StepRow>
            );
          })}
        </ul>
      )}
    </Step>
  );
}

function DeclareConflict({ reviewId }: { reviewId: string }): ReactNode {
  return (
    <FormDialog
      command="declare-conflict"
      given={{ reviewId }}
      fields={[
        { kind: "reason", name: "interest", label: "Your interest" },
        {
          kind: "check",
          name: "recused",
          label: "I stand aside",
          hint: "You can then not vote on this review, and a vote that you have cast stops counting.",
          initial: true,
        },
      ]}
      trigger={{ size: "small", variant: "quiet", children: "Declare an interest…" }}
      title="Declare a conflict of interest"
      description="The rest of the committee sees it."
      confirm="Declare it"
      done="On the record"
    />
  );
}
