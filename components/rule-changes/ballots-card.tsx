import type { ReactNode } from "react";
import { may, type Actor } from "@/lib/governance/roles";
import { whyNotBallot, type RuleChange } from "@/lib/governance/rulebooks/rule-changes";
import { counted } from "@/lib/wording/format";
import { FormDialog } from "../commands/form-dialog";
import { ballotForm } from "../committees/ballot";
import { VoteBadge } from "../committees/vote-badge";
import { Signature } from "../ui/signature";
import { Card } from "../ui/card";
import { Row, Rows } from "../ui/rows";

const CHOICES = [
  { choice: "reject", verb: "Reject", asks: "Reason" },
  { choice: "abstain", verb: "Abstain", asks: null },
  { choice: "approve", verb: "Approve", asks: null },
] as const;

export function BallotsCard({ change, actor }: { change: RuleChange; actor: Actor }): ReactNode {
  const { id, title, ballots, committee, state } = change;
  const approvals = counted(
    ballots.filter(({ choice, counts }) => choice === "approve" && counts).length,
    "approval",
  );
  const blocked = whyNotBallot(change, actor);
  return (
    <Card
      title="Committee vote"
      description={
        state === "proposed"
          ? `${approvals}; ${committee.higherQuorum} needed. One rejection ends it.`
          : `${approvals}.`
      }
      actions={
        state === "proposed" &&
        may(actor, "vote") &&
        CHOICES.map((ballot) => (
          <FormDialog
            key={ballot.choice}
            command="vote-on-rule-change"
            given={{ changeId: id, choice: ballot.choice }}
            title={title}
            {...ballotForm(ballot, blocked)}
          />
        ))
      }
    >
      <Rows none="Nobody has voted.">
        {ballots.map(({ voter, choice, comment, at, counts }) => (
          <Row key={voter.id} actions={<VoteBadge choice={choice} counts={counts} />}>
            <p className="font-medium">{voter.name}</p>
            <Signature at={at} text={comment} />
          </Row>
        ))}
      </Rows>
    </Card>
  );
}
