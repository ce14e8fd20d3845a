"use client";

import type { ReactNode } from "react";
import type { Supposed } from "@/lib/queries/analysis/what-if";
import { CommandDialog } from "../commands/command-dialog";
import { useFields } from "../commands/use-fields";
import { useReview } from "../review/review-context";
import { VoidWarning } from "../review/decisions/void-warning";

/** Puts a supposed price or float on the record, as a correction of the data. */
export function MakeCorrection({ text, correction }: Supposed): ReactNode {
  const { on, canChange } = useReview();
  const { values, controls, missing } = useFields([
    { kind: "text", name: "source", label: "Source of the figure" },
    { kind: "reason", name: "reason", label: "Reason" },
  ]);
  if (!canChange || !correction) return null;
  return (
    <CommandDialog
      trigger={{ size: "small", children: "Make it a correction…" }}
      title="Correct the data"
      description={`${text}, to ${correction.value}. This goes on the record, and the official result changes.`}
      confirm="Correct it"
      blocked={missing}
      onConfirm={(send, done) =>
        send(
          "make-ruling",
          { ...on, ruling: { ...correction, source: String(values.source) }, reason: String(values.reason) },
          {
            onDone: () => done("The correction is on the record"),
            goTo: () => `/reviews/${on.reviewId}`,
          },
        )
      }
    >
      {controls}
      <VoidWarning />
    </CommandDialog>
  );
}
