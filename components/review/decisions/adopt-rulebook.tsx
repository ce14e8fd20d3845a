"use client";

import type { ReactNode } from "react";
import { FormDialog } from "../../commands/form-dialog";
import { REASON_FIELD } from "../../commands/reason-field";
import { useReview } from "../review-context";
import { VoidWarning } from "./void-warning";

export function AdoptRulebook(): ReactNode {
  const { on, canChange } = useReview();
  return (
    canChange && (
      <FormDialog
        command="adopt-rulebook"
        given={on}
        fields={[REASON_FIELD]}
        trigger={{ size: "small", children: "Use the new rules…" }}
        title="Use the rules in force on its effective date"
        description="The review runs again on the same data, with the same overrides."
        confirm="Run it again"
        done="The review uses the new rules"
      >
        <VoidWarning />
      </FormDialog>
    )
  );
}
