import type { ReactNode } from "react";
import type { Review } from "@/lib/governance/reviews/load-review";
import { FormDialog } from "../../commands/form-dialog";

export function AmendButton({ review: { id: reviewId, revisionHash } }: { review: Review }): ReactNode {
  return (
    <FormDialog
      command="open-amendment"
      given={{ reviewId, revisionHash }}
      fields={[
        {
          kind: "select",
          name: "kind",
          label: "Kind",
          options: [
            ["amendment", "Amendment: a decision changes"],
            ["recalculation", "Recalculation: the data was wrong"],
          ],
        },
        {
          kind: "reason",
          name: "reason",
          label: "Reason",
          hint: "This goes into the log, and into the notice to the market.",
        },
      ]}
      trigger={{ children: "Amend…" }}
      title="Open an amendment"
      description="It is a new revision and needs a new vote. What was published stays in force until it is released."
      confirm="Open it"
      done="Amendment opened"
    />
  );
}
