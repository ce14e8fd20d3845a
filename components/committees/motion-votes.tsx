import type { ReactNode } from "react";
import { sitsOn } from "@/lib/governance/committees/committee";
import { whyNotVoteOn, type Motion } from "@/lib/governance/committees/motion";
import type { Actor } from "@/lib/governance/roles";
import { counted } from "@/lib/wording/format";
import { FormDialog } from "../commands/form-dialog";
import { VoteBadge } from "./vote-badge";
import { Signature } from "../ui/signature";
import { Row, Rows } from "../ui/rows";
import { ballotForm } from "./ballot";

const CHOICES = [
  { choice: "stand-aside", verb: "Stand aside", asks: "Your interest" },
  { choice: "reject", verb: "Send back", asks: "What needs to change" },
  { choice: "abstain", verb: "Abstain", asks: null },
  { choice: "approve", verb: "Approve", asks: null },
] as const;

/** The votes on a motion, and this person's buttons. It goes inside a card. */
export function MotionVotes({ motion, actor }: { motion: Motion; actor: Actor }): ReactNode {
  const { id, title, votes, approvers, needed, departs, needsChair, outcome, committee, note, at } = motion;
  const open = outcome === null;
  const blocked = whyNotVoteOn(motion, actor);
  const buttons = CHOICES.map((ballot) => (
    <FormDialog
      key={ballot.choice}
      command="vote-on-motion"
      given={{ motionId: id, choice: ballot.choice }}
      title={title}
      {...ballotForm(ballot, blocked)}
    />
  ));
  return (
    <Rows>
      {[
        <Row key="tally" actions={open && sitsOn(committee, actor) && buttons}>
          <p className="font-medium">
            {outcome === "rejected" ? "Sent back" : counted(approvers.length, "approval")}
            {open && `; ${needed} needed${departs ? ", because it departs from the rules" : ""}`}
            {open && needsChair && ", the chair's among them"}
            {outcome === "void" && ", void since it changed"}
          </p>
          <Signature at={at} text={note} />
        </Row>,
        ...votes.map((vote) => (
          <Row
            key={vote.voter.id}
            actions={<VoteBadge choice={vote.choice} counts={vote.counts && outcome !== "void"} />}
          >
            <Signature by={vote.voter} at={vote.at} text={vote.comment} />
          </Row>
        )),
      ]}
    </Rows>
  );
}
