import type { ReactNode } from "react";
import { seriesOf } from "@/lib/governance/committees/committee";
import type { Workspace } from "@/lib/governance/workspace";
import { FormDialog } from "../commands/form-dialog";
import { Notice } from "../ui/notice";

/** Shown to an administrator until the workspace has answered. */
export function ChooseSeries({ rulebooks }: Pick<Workspace, "rulebooks">): ReactNode {
  const series = [...new Set(rulebooks.ids.map((id) => seriesOf(rulebooks.load(id))))];
  return (
    <Notice
      tone="accent"
      action={
        <FormDialog
          command="choose-series"
          fields={[
            {
              kind: "several",
              name: "series",
              label: "Series to list",
              optional: true,
              options: series.map((name) => [name, name]),
            },
          ]}
          trigger={{ size: "small", variant: "primary", children: "Choose…" }}
          title="Which series do you want?"
          description="Tick none if you run only indices of your own. Any can be listed again later, under Rulebooks."
          confirm="Save"
          done="Saved"
        />
      }
    >
      Groundwork comes with the rules of {series.length} series, and lists them all until you say which you
      want.
    </Notice>
  );
}
