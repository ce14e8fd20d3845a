import type { ReactNode } from "react";
import type { CappingOutcome } from "@/lib/engine/review-result";
import type { CappingRow } from "@/lib/queries/revision/capping-view";
import type { Capping, Rulebook } from "@/lib/rulebook/rulebook";
import { explainOutcome, explainStep } from "@/lib/wording/explain-limits";
import { counted, percent, percentAgainst, threshold, upperFirst } from "@/lib/wording/format";
import { LIMIT_NAMES } from "@/lib/wording/rule-titles";
import { AssumptionFlag } from "../../rulebook/assumption-flag";
import { ClauseChip } from "../../rulebook/clause-chip";
import { Card } from "../../ui/card";

interface CappingRoundsProps {
  outcome: CappingOutcome;
  rulebook: Rulebook;
  rule: Capping;
  rows: readonly CappingRow[];
}

/** A round names this many companies. The table has them all. */
const NAMED = 12;

/** What each limit did, to whom, and in which order. */
export function CappingRounds({ outcome, rulebook, rule, rows }: CappingRoundsProps): ReactNode {
  const { rounds, steps = [], method } = outcome;
  const { assumptions } = rulebook;
  const places = new Map(rows.map((row, place) => [row.company, place]));
  const nameOf = (company: string): string => rows[places.get(company) ?? -1]?.name ?? company;
  const ceilingOf = (company: string): string =>
    rule.ranks?.[places.get(company) ?? -1] ?? rule.company ?? "1";
  const cap = rule.ranks ? "their ceilings" : threshold(rule.company ?? 1);
  const largestFree =
    method === "company" && steps.length === 0 && rule.company && rows.find(({ heldBy }) => heldBy === null);
  return (
    <Card
      title={steps.length > 0 ? "Steps" : "Rounds"}
      description={
        rounds.length > 0 && (
          <>
            Holding one company at {rule.ranks ? "its ceiling" : cap} lifts the others, so capping repeats
            until none is above it <ClauseChip clause={rule.clauses.cap} />
          </>
        )
      }
    >
      <ol className="divide-y">
        {rounds.map(({ over, held, remaining }, position) => (
          <li key={position} className="space-y-1.5 px-4 py-3">
            <h3 className="font-medium">Round {position + 1}</h3>
            <Moves
              count={over.length}
              moves={over
                .slice(0, NAMED)
                .map(({ company, weight }) => [
                  nameOf(company),
                  `${percentAgainst(weight, ceilingOf(company))} → ${threshold(ceilingOf(company))}`,
                ])}
            />
            <p className="text-[13px] text-muted">
              {counted(held, "company", "companies")} held at {cap}; the other {rows.length - held} share{" "}
              {threshold(remaining)}.
            </p>
          </li>
        ))}
        {steps.map((step, position) => (
          <li key={`step ${position}`} className="space-y-1.5 px-4 py-3">
            <h3 className="font-medium">
              {upperFirst(LIMIT_NAMES[step.limit].replace(/^the /, ""))}{" "}
              <ClauseChip
                clause={rule.clauses[step.limit === "company" ? "cap" : step.limit] ?? rule.clauses.cap}
              />
            </h3>
            <p className="text-[13px] text-muted">{explainStep(step)}</p>
            {step.group === undefined && (
              <Moves
                count={step.count}
                moves={step.companies.map(({ company, from, to }) => [
                  nameOf(company),
                  `${percent(from)} → ${percent(to)}`,
                ])}
              />
            )}
          </li>
        ))}
        <li className="px-4 py-3">
          <h3 className="font-medium">Result</h3>
          <p className="text-muted">
            {largestFree && !rule.ranks && !rule.trigger
              ? `No company is above ${cap}. The largest that is not capped is ${largestFree.name}, at ${percent(largestFree.capped)}.`
              : explainOutcome(outcome, rulebook)}{" "}
            {method === "too-few" && <AssumptionFlag keys={["tooFewToCap"]} assumptions={assumptions} />}
            {method === "concentration" && rule.concentration?.method === "blend" && (
              <AssumptionFlag keys={["blend"]} assumptions={assumptions} />
            )}
          </p>
        </li>
      </ol>
    </Card>
  );
}

function Moves({
  moves,
  count,
}: {
  moves: readonly (readonly [name: string, move: string])[];
  count: number;
}): ReactNode {
  return (
    <ul>
      {moves.map(([name, move], place) => (
        <li key={place} className="flex justify-between gap-3">
          <span className="min-w-0 wrap-anywhere">{name}</span>
          <span className="whitespace-nowrap tabular-nums">{move}</span>
        </li>
      ))}
      {count > moves.length && <li className="text-muted">And {count - moves.length} more</li>}
    </ul>
  );
}
