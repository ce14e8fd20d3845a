"use client";

import type { ReactNode } from "react";
import { FormDialog } from "../../commands/form-dialog";
import { REASON_FIELD } from "../../commands/reason-field";
import { useReview } from "../review-context";

export function DiscardReview({ amendment }: { amendment: boolean }): ReactNode {
  const { on, canChange } = useReview();
  const noun = amendment ? "amendment" : "review";
  return (
    canChange && (
      <FormDialog
        command="discard-review"
        given={on}
        fields={[REASON_FIELD]}
        trigger={{ size: "small", variant: "danger", children: `Discard ${noun}…` }}
        title={`Discard this ${noun}`}
        description={`It stays on the record but can never be released. ${amendment ? "What was released stays in force." : "You can then open another for this index."}`}
        confirm={`Discard ${noun}`}
        confirmVariant="danger"
        done={amendment ? "Amendment discarded" : "Review discarded"}
      />
    )
  );
}
