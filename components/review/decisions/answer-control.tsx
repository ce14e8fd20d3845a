"use client";

import type { ReactNode } from "react";
import type { ChecklistItem } from "@/lib/governance/reviews/checklist";
import type { AnswerKind } from "@/lib/governance/reviews/manifest";
import { CommandDialog } from "../../commands/command-dialog";
import { useReason } from "../../commands/use-reason";
import { useReview } from "../review-context";
import { VoidWarning } from "./void-warning";

const VERBS: Readonly<Record<AnswerKind, string>> = {
  acceptance: "Accept",
  waiver: "Waive",
  acknowledgement: "Acknowledge",
  determination: "Determine",
};

/** Settles a checklist item with a written reason or, if it is settled, reopens it. */
export function AnswerControl({ item }: { item: ChecklistItem }): ReactNode {
  const { on, canChange } = useReview();
  const reason = useReason();
  if (!canChange) return null;
  const { answer, subject, kind, title } = item;
  const verb = answer ? "Withdraw" : VERBS[kind];
  return (
    <CommandDialog
      trigger={{ size: "small", variant: answer ? "quiet" : "secondary", children: `${verb}…` }}
      title={answer ? `Withdraw the ${kind} of the ${title}` : `${verb} the ${title}`}
      description={item.detail}
      confirm={verb}
      blocked={reason.missing}
      onConfirm={(send, done) => {
        const sending = { onDone: () => done("Logged", reason) };
        return answer
          ? send("withdraw-decision", { ...on, decisionId: answer.id, reason: reason.text }, sending)
          : send("answer-finding", { ...on, subject, reason: reason.text }, sending);
      }}
    >
      {reason.field}
      <VoidWarning />
    </CommandDialog>
  );
}
