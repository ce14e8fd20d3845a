import type { ReactNode } from "react";
import type { LevelStanding } from "@/lib/queries/levels/level-standing";
import { day } from "@/lib/wording/format";
import { FormDialog } from "../commands/form-dialog";
import { REASON_FIELD } from "../commands/reason-field";

export function Reweight({ standing, urged }: { standing: LevelStanding; urged: boolean }): ReactNode {
  const { id, name, published, whyNotManage } = standing;
  if (!published) return null;
  return (
    <FormDialog
      command="open-reweighting"
      given={{ indexId: id }}
      fields={[
        {
          kind: "date",
          name: "date",
          label: "Takes effect on",
          hint: "Before the open. Leave time for the vote and the notice.",
        },
        REASON_FIELD,
      ]}
      trigger={{
        size: "small",
        variant: urged ? "primary" : undefined,
        children: "Re-weight…",
        blocked: whyNotManage,
      }}
      title={`Re-weight ${name}`}
      description={`Its weights are set again by its rules, at the closes of ${day(published.date)}. Its members stay. This goes on record as an event, for the committee to approve.`}
      confirm="Open the re-weighting"
      done="Re-weighting opened"
      goTo="/events"
    />
  );
}
