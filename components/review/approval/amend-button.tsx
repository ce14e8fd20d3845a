import type { ReactNode } from "react";
import type { Review } from "@/lib/governance/reviews/load-review";
import { FormDialog } from "../../commands/form-dialog";
import { REASON_AND_STATEMENT } from "../../commands/reason-field";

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
        ...REASON_AND_STATEMENT,
      ]}
      trigger={{ children: "Amend…" }}
      title="Open an amendment"
      description="It is a new revision and needs a new vote. What was published stays in force until it is released."
      confirm="Open it"
      done="Amendment opened"
    />
  );
}
