import type { ReactNode } from "react";
import { isInsider } from "@/lib/governance/committees/committee";
import type { Motion } from "@/lib/governance/committees/motion";
import type { Named, Question } from "@/lib/governance/committees/question";
import { SUBJECT_KINDS } from "@/lib/governance/committees/subject-kinds";
import { stoodAside, tally, voteOf, whyOutOfReach } from "@/lib/governance/committees/tally";
import type { Actor } from "@/lib/governance/roles";
import { counted, moment } from "@/lib/wording/format";
import { NoticePreview } from "../notices/notice-preview";
import { Badge } from "../ui/badge";
import { Card } from "../ui/card";
import { Notice } from "../ui/notice";
import { Rows } from "../ui/rows";
import { Signature } from "../ui/signature";
import { DeclareInterest, VoteButtons, WithdrawButton } from "./vote-buttons";
import { VoteBar } from "./vote-bar";

interface VoteCardProps {
  question: Question;
  actor: Actor;
  title?: string;
  /** What an approval agrees to, for its dialog. */
  summary?: string;
  /** Who put it and what they wrote, where the page does not show that already. */
  submitted?: Pick<Motion, "by" | "at" | "note">;
  actions?: ReactNode;
  className?: string;
  /** Stands below the notices that an open motion would give. */
  children?: ReactNode;
}

/** The vote on a subject of any kind: the count, where each member stands, and this person's buttons. */
export function VoteCard(props: VoteCardProps): ReactNode {
  const { question, actor, title, summary, submitted, actions, className, children } = props;
  const { outcome, members, votes, conflicts, withdrawal } = question;
  const { approvers, rule } = tally(question);
  const outOfReach = whyOutOfReach(question);
  // Other kinds of vote can be several to a page.
  const Buttons = question.kind === "review" ? VoteBar : VoteButtons;
  const heard = [...votes.map(({ voter }) => voter), ...conflicts.map(({ member }) => member)];
  const listed = new Map([...(outcome ? [] : members), ...heard].map((person) => [person.id, person]));
  return (
    <Card
      title={title ?? (rule === "weights" ? "Sign-off of the weights" : "Committee vote")}
      description={<span aria-live="polite">{describeCount(question)}</span>}
      className={className}
      actions={
        <>
          <WithdrawButton question={question} actor={actor} />
          <Buttons question={question} actor={actor} summary={summary} />
          {actions}
        </>
      }
    >
      <div className="space-y-3 border-b px-4 py-3 empty:hidden">
        {outOfReach && (
          <Notice tone="caution">
            <strong className="font-semibold">The quorum is out of reach.</strong> {outOfReach}
          </Notice>
        )}
        {submitted && (
          <Signature
            by={{ name: `Submitted by ${submitted.by.name}` }}
            at={submitted.at}
            text={submitted.note}
          />
        )}
        {withdrawal && <Signature {...withdrawal} by={{ name: `Withdrawn by ${withdrawal.by.name}` }} />}
        {question.id &&
          !outcome &&
          SUBJECT_KINDS[question.kind].notice &&
          isInsider(question.committee, actor) && (
            <NoticePreview request={{ of: "motion", motionId: question.id }} when="on release" />
          )}
        {children}
      </div>
      <Rows none="Nobody has voted.">
        {[...listed.values()].map((person) => (
          <Member key={person.id} person={person} question={question} counts={approvers.includes(person.id)}>
            {person.id === actor.id && <DeclareInterest question={question} actor={actor} />}
          </Member>
        ))}
      </Rows>
    </Card>
  );
}

const WHY_HIGHER: Partial<Record<Question["kind"], string>> = {
  "rule-change": "changes the rules",
  delegation: "gives up the committee's vote",
};

function describeCount(question: Question): string {
  const { id, kind, outcome, committee, obstacle } = question;
  const { approvers, needed, rule, awaitsChair } = tally(question);
  const approvals = counted(approvers.length, "approval");
  if (outcome === "carried") return `Carried with ${approvals}.`;
  if (outcome)
    return `It was ${outcome === "rejected" ? SUBJECT_KINDS[kind].rejection : outcome}, so no vote counts.`;
  const why = {
    ordinary: "",
    departure:
      needed === committee.quorum ? "" : `, because it ${WHY_HIGHER[kind] ?? "departs from the rules"}`,
    weights: " on the weights alone, because the membership is approved",
  }[rule];
  return `${approvals}; ${needed} needed${why}.${awaitsChair ? " An exception in it needs the chair's approval." : ""} ${obstacle ?? (id ? "Nobody who prepared it can vote." : "Voting opens when it is submitted.")}`;
}

function Member(props: {
  person: Named;
  question: Question;
  counts: boolean;
  children: ReactNode;
}): ReactNode {
  const { person, question, counts, children } = props;
  const vote = voteOf(question, person.id);
  const badge = (): ReactNode => {
    if (stoodAside(question, person.id)) return <Badge>Stood aside</Badge>;
    if (!vote)
      return (
        <Badge>
          {question.preparerIds.includes(person.id) ? "Prepared it, so cannot vote" : "Has not voted"}
        </Badge>
      );
    if (vote.choice === "abstain") return <Badge>Abstained</Badge>;
    if (vote.choice === "reject") return <Badge tone="bad">Rejected</Badge>;
    return counts && [null, "carried"].includes(question.outcome) ? (
      <Badge tone="good">Approved</Badge>
    ) : (
      <Badge tone="caution">Approved, but no longer counts</Badge>
    );
  };
  return (
    <li className="px-4 py-2.5 wrap-anywhere">
      <div className="flex flex-wrap items-center justify-end gap-x-2 gap-y-1">
        <p className="mr-auto font-medium">
          {person.name}{" "}
          {person.id === question.committee.chairId && (
            <span className="font-normal text-muted">(chair)</span>
          )}
        </p>
        {children}
        {badge()}
      </div>
      {question.votes
        .filter(({ voter }) => voter.id === person.id)
        .map((cast, position) =>
          cast === vote && !stoodAside(question, person.id) ? (
            <Signature key={position} at={cast.at} text={cast.comment} />
          ) : (
            <p key={position} className="text-[13px] text-muted">
              Earlier {cast.choice === "approve" ? "approved" : "abstained"}, {moment(cast.at)}
              {cast.comment && `: “${cast.comment}”`}
            </p>
          ),
        )}
      {question.conflicts
        .filter(({ member }) => member.id === person.id)
        .map(({ at, interest }) => (
          <Signature key={at} at={at} text={`Declared an interest: ${interest}`} />
        ))}
    </li>
  );
}
