import type { ReactNode } from "react";
import { toast } from "sonner";
import { numberClauses } from "@/lib/builder/number-clauses";
import { RulesText } from "@/lib/builder/rules-text";
import { FormDialog } from "../commands/form-dialog";
import { FOR_THE_RECORD, STATEMENT_FIELD } from "../commands/reason-field";
import { useCommand } from "../commands/use-command";
import { Button } from "../ui/button";

/** What the builder's text is to become. */
export type Target =
  | { kind: "draft"; replaces?: { draftId: string; hash: string } }
  | { kind: "change"; indexId: string; name: string };

interface FinishProps {
  target: Target;
  text: string;
  edited: boolean;
  /** The latest check found no mistake in exactly this text. */
  sound: boolean;
  blocked: string | null;
}

export function FinishButton({ target, text, edited, sound, blocked }: FinishProps): ReactNode {
  const { send, busy } = useCommand();
  if (target.kind === "change")
    return (
      <FormDialog
        command="propose-rule-change"
        given={{ indexId: target.indexId, rules: text }}
        fields={[
          { kind: "text", name: "title", label: "Title", hint: "It heads the notice to the market." },
          {
            kind: "date",
            name: "effectiveOn",
            label: "Effective from",
            hint: "It applies to reviews that take effect on or after this day.",
          },
          { kind: "reason", name: "rationale", label: "Rationale", hint: FOR_THE_RECORD },
          STATEMENT_FIELD,
        ]}
        trigger={{
          size: "small",
          variant: "primary",
          children: "Propose the change…",
          blocked:
            blocked ??
            (!edited ? "Change a rule first." : sound ? null : "The trial must find no mistake first."),
        }}
        title={`Propose a change to ${target.name}`}
        description="The committee sees what differs and its effect on the latest review, and votes after a consultation."
        confirm="Propose it"
        done="Proposed"
        goTo={`/rulebooks/${target.indexId}`}
      />
    );

  const { replaces } = target;
  async function save(): Promise<void> {
    const rules = RulesText.of(text);
    const draft = {
      name: rules?.text(["name"]) || rules?.text(["id"]) || "Unnamed",
      text: rules ? String(numberClauses(rules)) : text,
    };
    const failure = await send(
      "save-draft",
      { ...draft, replaces },
      {
        onDone: () => toast.success("Draft saved"),
        goTo: replaces ? undefined : ({ draftId }) => `/rulebooks/drafts/${draftId}`,
      },
    );
    if (failure) toast.error(failure.message);
  }
  return (
    <Button
      size="small"
      variant="primary"
      busy={busy}
      blocked={blocked ?? (replaces && !edited ? "It is saved as it stands." : null)}
      onClick={() => void save()}
    >
      Save the draft
    </Button>
  );
}
