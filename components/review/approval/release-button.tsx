"use client";

import type { ReactNode } from "react";
import { FormDialog } from "../../commands/form-dialog";
import { Notice } from "../../ui/notice";
import { useReview } from "../review-context";

export function ReleaseButton({
  blocked,
  summary,
  warnings,
}: {
  blocked: string | null;
  summary: string;
  warnings: readonly string[];
}): ReactNode {
  const { on } = useReview();
  return (
    <FormDialog
      command="release-review"
      given={on}
      fields={[]}
      notice={{ of: "review" }}
      trigger={{ variant: "primary", children: "Release…", blocked }}
      title="Release this review"
      description={summary}
      confirm="Release"
      done="Released"
    >
      <p>
        This makes the final files and sets the members with which the next review starts. It can then be
        changed only by an amendment.
      </p>
      {warnings.map((warning) => (
        <Notice key={warning} tone="caution">
          {warning}
        </Notice>
      ))}
    </FormDialog>
  );
}
