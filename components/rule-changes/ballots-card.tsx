import type { ReactNode } from "react";
import { may, type Actor } from "@/lib/governance/roles";
import { whyNotBallot, type RuleChange } from "@/lib/governance/rulebooks/rule-changes";
import { counted } from "@/lib/wording/format";
import { FormDialog } from "../commands/form-dialog";
import { VoteBadge } from "../review/approval/vote-badge";
import { Signature } from "../review/signature";
import { Card } from "../ui/card";
import { Row, Rows } from "../ui/rows";

const CHOICES = [
  ["reject", "Reject"],
  ["abstain", "Abstain"],
  ["approve", "Approve"],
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
        CHOICES.map(([choice, verb]) => (
          <FormDialog
            key={choice}
            command="vote-on-rule-change"
            given={{ changeId: id, choice }}
            fields={[
              choice === "reject"
                ? { kind: "reason", name: "comment", label: "Reason" }
                : { kind: "note", name: "comment", label: "Comment", optional: true },
            ]}
            trigger={{
              size: "small",
              variant: choice === "approve" ? "primary" : "secondary",
              children: `${verb}…`,
              blocked,
            }}
            title={title}
            description="A vote cannot be changed."
            confirm={verb}
            done="Your vote is on the record"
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
