"use client";

import { useState, type ReactNode } from "react";
import type { BallotRow } from "@/lib/queries/events/treatment-rows";
import { counted, lowerFirst } from "@/lib/wording/format";
import { FormDialog } from "../commands/form-dialog";
import { Badge } from "../ui/badge";
import { Card } from "../ui/card";
import { TreatmentTable } from "./treatment-table";

const CHOICES = [
  ["reject", "Send back", "One rejection ends the vote on each of them."],
  ["abstain", "Abstain on", "It goes on the record, and does not count towards the quorum."],
  ["approve", "Approve", "You approve exactly the changes shown."],
] as const;

/** A departure from the rules starts unticked, so that nobody approves one without meaning to. */
export function VoteOnSeveral({ rows }: { rows: readonly BallotRow[] }): ReactNode {
  const [ticks, setTicks] = useState<Record<string, boolean>>({});
  const isChosen = ({ motionId, decision }: BallotRow): boolean => ticks[motionId] ?? !decision?.departs;
  const chosen = rows.filter(isChosen);
  return (
    <Card
      title="Awaiting your vote"
      description="Vote on those that are ticked at once. Each vote is logged on its own, and can be changed on its event's page."
      actions={CHOICES.map(([choice, verb, description]) => (
        <FormDialog
          key={choice}
          command="vote-on-motions"
          given={{ motionIds: chosen.map(({ motionId }) => motionId), choice }}
          fields={[
            choice === "reject"
              ? { kind: "reason", name: "comment", label: "What needs to change" }
              : { kind: "note", name: "comment", label: "Comment", optional: true },
          ]}
          trigger={{
            variant: choice === "approve" ? "primary" : "secondary",
            children: `${verb} ${chosen.length}…`,
            blocked: chosen.length === 0 ? "Tick at least one." : null,
          }}
          title={`${verb} ${counted(chosen.length, "treatment")}`}
          description={description}
          confirm={choice === "abstain" ? "Abstain" : verb}
          confirmVariant={choice === "reject" ? "danger" : "primary"}
          done="Your votes are on the record"
        />
      ))}
    >
      <TreatmentTable
        label="Treatments that await your vote"
        rows={rows}
        choosable={rows}
        isChosen={isChosen}
        onChoose={(some, tick) =>
          setTicks({ ...ticks, ...Object.fromEntries(some.map(({ motionId }) => [motionId, tick])) })
        }
        last={{
          heading: "Basis",
          cell: ({ decision, note }) => (
            <div className="space-y-1 text-[13px] wrap-anywhere">
              {decision ? (
                <>
                  <Badge tone={decision.departs ? "bad" : "caution"}>
                    {decision.departs ? "Departs from the rules" : "Decision"}
                  </Badge>
                  <p>
                    To {lowerFirst(decision.title)}. “{decision.reason}”
                  </p>
                </>
              ) : (
                <Badge>As the rules propose</Badge>
              )}
              {note && <p className="text-muted">Note: “{note}”</p>}
            </div>
          ),
        }}
      />
    </Card>
  );
}
