"use client";

import type { ReactNode } from "react";
import { CommandDialog } from "../../commands/command-dialog";
import { useReason } from "../../commands/use-reason";
import { useReview } from "../review-context";

export function DiscardReview({ amendment }: { amendment: boolean }): ReactNode {
  const { on, canChange } = useReview();
  const reason = useReason();
  const noun = amendment ? "amendment" : "review";
  return (
    canChange && (
      <CommandDialog
        trigger={{ size: "small", variant: "danger", children: `Discard ${noun}…` }}
        title={`Discard this ${noun}`}
        description={`It stays on the record but can never be released. ${amendment ? "What was released stays in force." : "You can then open another for this index."}`}
        confirm={`Discard ${noun}`}
        confirmVariant="danger"
        blocked={reason.missing}
        onConfirm={(send, done) =>
          send(
            "discard-review",
            { ...on, reason: reason.text },
            { onDone: () => done(amendment ? "Amendment discarded" : "Review discarded") },
          )
        }
      >
        {reason.field}
      </CommandDialog>
    )
  );
}
