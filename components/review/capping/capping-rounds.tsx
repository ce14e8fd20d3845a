import type { ReactNode } from "react";
import type { CappingOutcome } from "@/lib/engine/review-result";
import type { CappingRow } from "@/lib/queries/revision/capping-view";
import { readingIn, readingsOf, type Assumptions } from "@/lib/rulebook/assumptions";
import type { Capping } from "@/lib/rulebook/rulebook";
import { counted, percent, percentAgainst, threshold } from "@/lib/wording/format";
import { AssumptionFlag } from "../../rulebook/assumption-flag";
import { ClauseChip } from "../../rulebook/clause-chip";
import { Card } from "../../ui/card";

interface CappingRoundsProps {
  outcome: CappingOutcome;
  rule: Capping;
  rows: readonly CappingRow[];
  assumptions: Assumptions;
}

export function CappingRounds({
  outcome: { rounds, method },
  rule,
  rows,
  assumptions,
}: CappingRoundsProps): ReactNode {
  const cap = threshold(rule.company);
  const names = new Map(rows.map(({ company, name }) => [company, name]));
  const largestFree = rows.find(({ round }) => round === null);
  return (
    <Card
      title="Rounds"
      description={
        <>
          Holding one company at {cap} lifts the others, so capping repeats until none is above it{" "}
          <ClauseChip clause={rule.clauses.cap} />
        </>
      }
    >
      <ol className="divide-y">
        {rounds.map(({ over, held, remaining }, position) => (
          <li key={position} className="space-y-1.5 px-4 py-3">
            <h3 className="font-medium">Round {position + 1}</h3>
            <ul>
              {over.map(({ company, weight }) => (
                <li key={company} className="flex justify-between gap-3">
                  <span className="truncate">{names.get(company)}</span>
                  <span className="whitespace-nowrap tabular-nums">
                    {percentAgainst(weight, rule.company)} → {cap}
                  </span>
                </li>
              ))}
            </ul>
            <p className="text-[13px] text-muted">
              {counted(held, "company", "companies")} held at {cap}; the other {rows.length - held} share{" "}
              {threshold(remaining)}.
            </p>
          </li>
        ))}
        <li className="px-4 py-3">
          <h3 className="font-medium">Result</h3>
          <p className="text-muted">
            {method === "too-few" && (
              <>
                There are too few companies for the cap to hold.{" "}
                {readingsOf("tooFewToCap")[readingIn(assumptions, "tooFewToCap")]}{" "}
                <AssumptionFlag keys={["tooFewToCap"]} assumptions={assumptions} />
              </>
            )}
            {method === "largest" &&
              rule.largest &&
              `The largest ${rule.largest.count} were still above ${threshold(rule.largest.total)} together, so they are scaled to it.`}
            {method === "company" &&
              `No company is above ${cap}.${largestFree ? ` The largest that is not capped is ${largestFree.name}, at ${percent(largestFree.capped)}.` : ""}`}
          </p>
        </li>
      </ol>
    </Card>
  );
}
