"use client";

import type { ReactNode } from "react";
import { CommandDialog } from "../../commands/command-dialog";
import { useReason } from "../../commands/use-reason";
import { useReview } from "../review-context";
import { VoidWarning } from "./void-warning";

export function AdoptRulebook(): ReactNode {
  const { on, canChange } = useReview();
  const reason = useReason();
  return (
    canChange && (
      <CommandDialog
        trigger={{ size: "small", children: "Use the current rulebook…" }}
        title="Use the current rulebook"
        description="The review runs again on the same data, with the same overrides."
        confirm="Run it again"
        blocked={reason.missing}
        onConfirm={(send, done) =>
          send(
            "adopt-rulebook",
            { ...on, reason: reason.text },
            { onDone: () => done("The review uses the current rulebook", reason) },
          )
        }
      >
        {reason.field}
        <VoidWarning />
      </CommandDialog>
    )
  );
}
