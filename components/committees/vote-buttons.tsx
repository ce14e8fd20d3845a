import type { ReactNode } from "react";
import { manages, sitsOn } from "@/lib/governance/committees/committee";
import type { Question } from "@/lib/governance/committees/question";
import { SUBJECT_KINDS } from "@/lib/governance/committees/subject-kinds";
import { stoodAside, voteOf, whyNotVote } from "@/lib/governance/committees/tally";
import type { Actor } from "@/lib/governance/roles";
import { FormDialog } from "../commands/form-dialog";
import { REASON_FIELD } from "../commands/reason-field";

interface Props {
  question: Question;
  actor: Actor;
}

/** `children` go into the dialog of an approval. */
export function VoteButtons({
  question,
  actor,
  summary,
  children,
}: Props & { summary?: string; children?: ReactNode }): ReactNode {
  if (question.outcome || !sitsOn(question.committee, actor)) return null;
  const { noun, rejection } = SUBJECT_KINDS[question.kind];
  const own = voteOf(question, actor.id)?.choice;
  const changes = own ? "This replaces your earlier vote." : "You can change your vote until it is released.";
  const choices = [
    [
      "reject",
      rejection === "rejected" ? "Reject" : "Send back",
      `One rejection ends the vote on this ${noun}, and any approvals stop counting.`,
    ],
    ["abstain", "Abstain", `It goes on the record, and does not count towards the quorum. ${changes}`],
    ["approve", "Approve", `${summary ?? ""} ${changes}`],
  ] as const;
  return choices.map(([choice, verb, description]) => (
    <FormDialog
      key={choice}
      command="vote-on-motion"
      given={{ motionId: question.id ?? "", choice }}
      fields={[
        choice === "reject"
          ? {
              kind: "reason",
              name: "comment",
              label: rejection === "rejected" ? "Reason" : "What needs to change",
            }
          : { kind: "note", name: "comment", label: "Comment", optional: true },
      ]}
      trigger={{
        variant: choice === "approve" && !own ? "primary" : "secondary",
        children: `${verb}…`,
        blocked: whyNotVote(question, actor) ?? (own === choice ? "This is your vote already." : null),
      }}
      title={`${verb}: ${question.title}`}
      description={description}
      confirm={verb}
      confirmVariant={choice === "reject" ? "danger" : "primary"}
      done="Your vote is on the record"
    >
      {choice === "approve" && children}
    </FormDialog>
  ));
}

export function WithdrawButton({ question: { id, outcome, committee, title }, actor }: Props): ReactNode {
  if (id === null || outcome || !manages(committee, actor)) return null;
  return (
    <FormDialog
      command="withdraw-submission"
      given={{ motionId: id }}
      fields={[REASON_FIELD]}
      trigger={{ children: "Withdraw from the vote…" }}
      title={`Withdraw: ${title}`}
      description="Its votes stop counting and stay on the record. It can be put to the committee again, and whoever stood aside stays aside."
      confirm="Withdraw"
      done="Withdrawn from the committee"
    />
  );
}

export function DeclareInterest({ question, actor }: Props): ReactNode {
  const { id, kind, subjectId, outcome, committee } = question;
  if (outcome || !sitsOn(committee, actor) || stoodAside(question, actor.id)) return null;
  return (
    <FormDialog
      command="declare-conflict"
      given={id ? { motionId: id } : { reviewId: subjectId }}
      fields={[
        { kind: "reason", name: "interest", label: "Your interest" },
        {
          kind: "check",
          name: "recused",
          label: "I stand aside",
          hint: `You can then not vote on this ${SUBJECT_KINDS[kind].noun}, even if it is submitted again, and a vote that you have cast stops counting.`,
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
