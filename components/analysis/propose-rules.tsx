import type { ReactNode } from "react";
import type { Rulebook } from "@/lib/rulebook/rulebook";
import { writeRulebook } from "@/lib/rulebook/write-rulebook";
import { FormDialog } from "../commands/form-dialog";
import { FOR_THE_RECORD, STATEMENT_FIELD } from "../commands/reason-field";

/** Puts supposed rules to the committee as a change. */
export function ProposeRules({ rulebook, title }: { rulebook: Rulebook; title: string }): ReactNode {
  return (
    <FormDialog
      command="propose-rule-change"
      given={{ indexId: rulebook.id, rules: writeRulebook(rulebook) }}
      fields={[
        {
          kind: "text",
          name: "title",
          label: "Title",
          hint: "It heads the notice to the market.",
          initial: title.slice(0, 200),
        },
        { kind: "date", name: "effectiveOn", label: "For reviews that take effect from" },
        { kind: "reason", name: "rationale", label: "Rationale", hint: FOR_THE_RECORD },
        STATEMENT_FIELD,
      ]}
      trigger={{ size: "small", children: "Propose these rules…" }}
      title="Propose a change of rules"
      description="It goes to consultation and then to the committee, and appears on the rulebook's page."
      confirm="Propose it"
      done="Rule change proposed"
    />
  );
}
