import type { ReactNode } from "react";
import { POLICIES } from "@/lib/ledger/policies";
import type { LogRow } from "@/lib/queries/record/decision-log";
import { ClauseChip } from "../rulebook/clause-chip";
import { Explainer } from "../ui/explainer";

/** The clause that an entry names or, where the rules have none for it, the policy that it is under. */
export function Citation({ row }: { row: Pick<LogRow, "clause" | "clauseText" | "policy"> }): ReactNode {
  if (row.clause) return <ClauseChip clause={row.clause} text={row.clauseText} />;
  if (!row.policy) return null;
  const { name, summary } = POLICIES[row.policy];
  return (
    <Explainer
      chip={name}
      className="text-muted hover:border-accent hover:text-accent"
      title={`Policy: ${name}`}
    >
      <p>{summary}</p>
      <p className="text-xs text-muted">Groundwork enforces this for every index.</p>
    </Explainer>
  );
}
