import type { ReactNode } from "react";
import type { Rulebook } from "@/lib/rulebook/rulebook";
import { writeRulebook } from "@/lib/rulebook/write-rulebook";
import { FormDialog } from "../commands/form-dialog";
import { FOR_THE_RECORD, STATEMENT_FIELD } from "../commands/reason-field";

/** `rulebook` has every approved change in it, because each proposal builds on the last. */
export function ProposeChange({ rulebook }: { rulebook: Rulebook }): ReactNode {
  return (
    <FormDialog
      place="wide"
      command="propose-rule-change"
      given={{ indexId: rulebook.id }}
      fields={[
        { kind: "text", name: "title", label: "Title", hint: "It heads the notice to the market." },
        {
          kind: "code",
          name: "rules",
          label: "The rules",
          hint: "Edit the values that should change.",
          initial: writeRulebook(rulebook),
        },
        {
          kind: "date",
          name: "effectiveOn",
          label: "Effective from",
          hint: "It applies to reviews that take effect on or after this day.",
        },
        { kind: "reason", name: "rationale", label: "Rationale", hint: FOR_THE_RECORD },
        STATEMENT_FIELD,
      ]}
      trigger={{ children: "Propose a change…" }}
      title={`Propose a change to ${rulebook.name}`}
      description="The committee sees what differs and its effect on the latest review, and votes after a consultation."
      confirm="Propose it"
      done="Proposed"
    />
  );
}
