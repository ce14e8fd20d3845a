"use client";

import type { ReactNode } from "react";
import { FormDialog } from "@/components/commands/form-dialog";
import { VoidWarning } from "@/components/review/decisions/void-warning";
import { useReview } from "@/components/review/review-context";
import type { StoreInput } from "@/lib/governance/daily-data/review-tables";
import { INPUT_TITLES } from "@/lib/wording/input-names";

export function TakeFromStore({ input }: { input: StoreInput }): ReactNode {
  const { on, canChange } = useReview();
  const title = INPUT_TITLES[input].toLowerCase();
  return (
    canChange && (
      <FormDialog
        command="load-files"
        given={{ ...on, fromStore: [input] }}
        fields={[]}
        trigger={{
          size: "small",
          variant: "quiet",
          children: "Take from Data…",
          "aria-label": `Take the ${title} from Data…`,
        }}
        title={`Take the ${title} from the market data`}
        description="The review runs again on a copy of what is loaded for its dates, in place of any file of its own. Corrections to that file lapse."
        confirm="Take them"
        done={`${INPUT_TITLES[input]} taken`}
      >
        <VoidWarning />
      </FormDialog>
    )
  );
}
