"use client";

import type { ReactNode } from "react";
import { FormDialog } from "../../commands/form-dialog";
import { Notice } from "../../ui/notice";
import { useReview } from "../review-context";
import { VoidWarning } from "./void-warning";

export function StaleNotice({ cause }: { cause: string }): ReactNode {
  const { on, canChange } = useReview();
  const refresh = canChange && (
    <FormDialog
      command="refresh-review"
      given={on}
      fields={[]}
      trigger={{ size: "small", children: "Bring it up to date…" }}
      title="Bring the review up to date"
      description="The review runs again. Overrides stay. Acceptances and waivers must be given again, unless only the capping prices are new."
      confirm="Run it again"
      done="The review is up to date"
    >
      <VoidWarning />
    </FormDialog>
  );
  return (
    <Notice tone="caution" action={refresh}>
      <strong className="font-semibold">This review is stale.</strong> {cause}
    </Notice>
  );
}
