"use client";

import type { ReactNode } from "react";
import type { ChecklistItem } from "@/lib/governance/reviews/checklist";
import type { AnswerKind } from "@/lib/governance/reviews/manifest";
import { FormDialog } from "../../commands/form-dialog";
import { REASON_AND_STATEMENT, REASON_FIELD } from "../../commands/reason-field";
import { useReview } from "../review-context";
import { VoidWarning } from "./void-warning";
import { overrideBasis } from "@/lib/rulebook/powers";

const VERBS: Readonly<Record<AnswerKind, string>> = {
  acceptance: "Accept",
  waiver: "Waive",
  acknowledgement: "Acknowledge",
  determination: "Determine",
};

/** Settles a checklist item with a written reason or, if it is settled, reopens it. */
export function AnswerControl({ item }: { item: ChecklistItem }): ReactNode {
  const { on, canChange, rulebook } = useReview();
  if (!canChange) return null;
  const { answer, subject, kind, title } = item;
  const verb = answer ? "Withdraw" : VERBS[kind];
  const isTold =
    !answer && kind === "determination" && overrideBasis(rulebook, item.clause) === "determination";
  return (
    <FormDialog
      command={answer ? "withdraw-decision" : "answer-finding"}
      given={answer ? { ...on, decisionId: answer.id } : { ...on, subject }}
      fields={isTold ? REASON_AND_STATEMENT : [REASON_FIELD]}
      notice={isTold ? { of: "answer", when: "when the review is published" } : undefined}
      trigger={{ size: "small", variant: answer ? "quiet" : "secondary", children: `${verb}…` }}
      title={answer ? `Withdraw the ${kind} of the ${title}` : `${verb} the ${title}`}
      description={item.detail}
      confirm={verb}
      done="Logged"
    >
      <VoidWarning />
    </FormDialog>
  );
}
