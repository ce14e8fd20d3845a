"use client";

import { useState, type ReactNode } from "react";
import type { OverrideTarget } from "@/lib/queries/revision/override-target";
import { clausesInOrder } from "@/lib/rulebook/clause-order";
import { overrideBasis } from "@/lib/rulebook/powers";
import { OVERRIDE_LABELS } from "@/lib/wording/explain-verdict";
import { SelectField } from "../../ui/field";
import { useReview } from "../review-context";
import { PreviewedDecision } from "./previewed-decision";

const CONSEQUENCES = {
  power: "",
  determination: "The override makes a notice to the market and a follow-up.",
  exception: "The override is marked as setting no precedent.",
};

/** Overrides a company or, if it has an override, withdraws it. */
export function OverrideControl({ target }: { target: OverrideTarget }): ReactNode {
  const { on, rulebook } = useReview();
  const { company, name, action, override } = target;
  const [clause, setClause] = useState(rulebook.cites.determination);
  const { verb, done: past } = OVERRIDE_LABELS[action];

  if (override) {
    return (
      <PreviewedDecision
        key="withdraw"
        trigger={{ children: "Withdraw…" }}
        title={`Withdraw the override of ${name}`}
        description="The rules will decide this company again."
        confirm="Withdraw override"
        proposal={{ company }}
        onConfirm={(send, { reason }, done) =>
          send(
            "withdraw-decision",
            { ...on, decisionId: override.id, reason },
            { onDone: () => done("Override withdrawn") },
          )
        }
      />
    );
  }
  return (
    <PreviewedDecision
      trigger={{ children: `${verb}…`, blocked: target.blocked }}
      title={`${verb} ${name}`}
      description="An override sets this company's place. The rules then settle everything else again."
      confirm="Confirm override"
      about={{ company, clause }}
      onCancel={() => setClause(rulebook.cites.determination)}
      proposal={{ company, clause }}
      notice={
        overrideBasis(rulebook, clause) === "determination"
          ? { of: "override", ...on, company, clause }
          : undefined
      }
      onConfirm={(send, words, done) =>
        send(
          "override-company",
          { ...on, company, action, clause, ...words },
          { onDone: () => done(`${past} ${name}`) },
        )
      }
    >
      <ClauseField value={clause} onChange={setClause} />
    </PreviewedDecision>
  );
}

function ClauseField({ value, onChange }: { value: string; onChange: (clause: string) => void }): ReactNode {
  const { rulebook } = useReview();
  const { clauses } = rulebook;
  return (
    <SelectField
      label="Clause"
      value={value}
      onChange={(event) => onChange(event.target.value)}
      hint={`${clauses[value]?.summary ?? ""} ${CONSEQUENCES[overrideBasis(rulebook, value)]}`}
    >
      {clausesInOrder(clauses).map(([number, { title }]) => (
        <option key={number} value={number}>
          {number} {title}
        </option>
      ))}
    </SelectField>
  );
}
