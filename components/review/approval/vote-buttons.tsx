"use client";

import { useState, type ReactNode } from "react";
import { CommandDialog } from "../../commands/command-dialog";
import { useReason } from "../../commands/use-reason";
import { TextArea } from "../../ui/field";
import { useReview } from "../review-context";

export function VoteButtons({
  blocked,
  revision,
  summary,
}: {
  blocked: string | null;
  revision: number;
  summary: string;
}): ReactNode {
  const { on } = useReview();
  const [comment, setComment] = useState("");
  const reason = useReason("What needs to change");
  return (
    <>
      <CommandDialog
        trigger={{ children: "Send back…", blocked }}
        title={`Send revision ${revision} back`}
        description="The review returns to draft, and any approvals stop counting."
        confirm="Send back"
        confirmVariant="danger"
        blocked={reason.missing}
        onConfirm={(send, done) =>
          send(
            "cast-vote",
            { ...on, choice: "send-back", comment: reason.text },
            { onDone: () => done("Sent back", reason) },
          )
        }
      >
        {reason.field}
      </CommandDialog>
      <CommandDialog
        trigger={{ variant: "primary", children: "Approve…", blocked }}
        title={`Approve revision ${revision}`}
        description={summary}
        confirm="Approve"
        onConfirm={(send, done) =>
          send(
            "cast-vote",
            { ...on, choice: "approve", comment },
            { onDone: () => done("Your approval is on the record") },
          )
        }
      >
        <TextArea
          label="Comment (optional)"
          maxLength={4000}
          value={comment}
          onChange={(event) => setComment(event.target.value)}
        />
      </CommandDialog>
    </>
  );
}
