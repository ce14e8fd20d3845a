"use client";

import type { ReactNode } from "react";
import { FormDialog } from "../../commands/form-dialog";
import { Notice } from "../../ui/notice";
import { useReview } from "../review-context";

export function SubmitButton({
  blocked,
  indicative,
}: {
  blocked: string | null;
  indicative: boolean;
}): ReactNode {
  const { on } = useReview();
  return (
    <FormDialog
      command="submit-review"
      given={on}
      fields={[{ kind: "note", name: "note", label: "Note for the committee", optional: true }]}
      notice={{ of: "review", when: "on release" }}
      trigger={{ variant: "primary", children: "Submit to the committee…", blocked }}
      title="Submit to the committee"
      description="They vote on exactly this revision. Any later change voids their votes."
      confirm="Submit"
      done="Submitted to the committee"
    >
      {indicative && (
        <Notice tone="caution">
          The weights are still indicative. Once capping prices are loaded, the committee will have to sign
          off the final weights.
        </Notice>
      )}
    </FormDialog>
  );
}
