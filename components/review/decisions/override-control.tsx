"use client";

import { useState, type ReactNode } from "react";
import type { OverrideTarget } from "@/lib/queries/override-target";
import { OVERRIDE_LABELS } from "@/lib/wording/explain-verdict";
import { CommandDialog } from "../../commands/command-dialog";
import { useReason } from "../../commands/use-reason";
import { SelectField } from "../../ui/field";
import { useReview } from "../review-context";
import { VoidWarning } from "../void-warning";
import { KnockOnPreview } from "./knock-on-preview";

/** Overrides a company or, if it has an override, withdraws it. Neither can be confirmed until its effect is on screen. */
export function OverrideControl({ target }: { target: OverrideTarget }): ReactNode {
  const { on, rulebook, canChange } = useReview();
  const { company, name, action, override } = target;
  const [clause, setClause] = useState(rulebook.cites.determination);
  const [previewed, setPreviewed] = useState(false);
  const reason = useReason();
  if (!canChange) return null;

  const { verb, done: past } = OVERRIDE_LABELS[action];
  const clauses = Object.entries(rulebook.clauses).sort(([a], [b]) =>
    a.localeCompare(b, "en", { numeric: true }),
  );
  return (
    <CommandDialog
      place="wide"
      trigger={{
        size: "small",
        children: override ? "Withdraw…" : `${verb}…`,
        blocked: override ? null : target.blocked,
      }}
      title={override ? `Withdraw the override of ${name}` : `${verb} ${name}`}
      description={
        override
          ? "The rules will decide this company again."
          : "An override sets this company's place. The rules then settle everything else again."
      }
      confirm={override ? "Withdraw override" : "Confirm override"}
      blocked={previewed ? reason.missing : "It can be confirmed once its effect is shown."}
      onConfirm={(send, done) =>
        override
          ? send(
              "withdraw-decision",
              { ...on, decisionId: override.id, reason: reason.text },
              { onDone: () => done("Override withdrawn", reason) },
            )
          : send(
              "override-company",
              { ...on, company, action, clause, reason: reason.text },
              { onDone: () => done(`${past} ${name}`, reason) },
            )
      }
    >
      <div className="grid gap-6 md:grid-cols-[2fr_3fr]">
        <div className="min-w-0 space-y-4">
          {!override && (
            <SelectField
              label="Clause"
              value={clause}
              onChange={(event) => setClause(event.target.value)}
              hint={rulebook.clauses[clause]?.summary}
            >
              {clauses.map(([number, { title }]) => (
                <option key={number} value={number}>
                  {number} {title}
                </option>
              ))}
            </SelectField>
          )}
          {reason.field}
          <VoidWarning />
        </div>
        <KnockOnPreview company={company} onReady={setPreviewed} />
      </div>
    </CommandDialog>
  );
}
