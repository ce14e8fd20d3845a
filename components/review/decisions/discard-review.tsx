"use client";

import type { ReactNode } from "react";
import { CommandDialog } from "../../commands/command-dialog";
import { useReason } from "../../commands/use-reason";
import { useReview } from "../review-context";

export function DiscardReview(): ReactNode {
  const { on, canChange } = useReview();
  const reason = useReason();
  return (
    canChange && (
      <CommandDialog
        trigger={{ size: "small", variant: "danger", children: "Discard review…" }}
        title="Discard this review"
        description="It stays on the record but can never be released. You can then open another for this index."
        confirm="Discard review"
        confirmVariant="danger"
        blocked={reason.missing}
        onConfirm={(send, done) =>
          send("discard-review", { ...on, reason: reason.text }, { onDone: () => done("Review discarded") })
        }
      >
        {reason.field}
      </CommandDialog>
    )
  );
}
