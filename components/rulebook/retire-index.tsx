import type { ReactNode } from "react";
import type { Rulebook } from "@/lib/rulebook/rulebook";
import { FormDialog } from "../commands/form-dialog";
import { FOR_THE_RECORD, STATEMENT_FIELD } from "../commands/reason-field";

export function RetireIndex({ rulebook: { id, name } }: { rulebook: Rulebook }): ReactNode {
  return (
    <FormDialog
      command="propose-rule-change"
      given={{ indexId: id, retire: true, title: "Retirement of the index" }}
      fields={[
        {
          kind: "date",
          name: "effectiveOn",
          label: "Retired from",
          hint: "Its last level is that of the day before.",
        },
        { kind: "reason", name: "rationale", label: "Rationale", hint: FOR_THE_RECORD },
        STATEMENT_FIELD,
      ]}
      trigger={{ children: "Retire…" }}
      title={`Propose to retire ${name}`}
      description="The committee votes after a consultation, as on any change of rules, and the market gets a notice. Once approved it cannot be undone. The record stays."
      confirm="Propose it"
      done="Proposed"
    />
  );
}

export function HideIndex({
  rulebook: { id, name },
  hidden,
  blocked,
}: {
  rulebook: Rulebook;
  hidden: boolean;
  blocked: string | null;
}): ReactNode {
  return (
    <FormDialog
      command="hide-index"
      given={{ indexId: id, hidden: !hidden }}
      fields={[]}
      trigger={{ children: hidden ? "List it again…" : "Hide…", blocked }}
      title={`${hidden ? "List" : "Hide"} ${name}`}
      description={
        hidden
          ? "It comes back to the menu and the lists."
          : "It leaves the menu and the lists, but for the foot of Rulebooks. Its pages and its record stay."
      }
      confirm={hidden ? "List it" : "Hide it"}
      done={hidden ? "Listed" : "Hidden"}
    />
  );
}
