import { Check, CircleHelp, X, type LucideIcon } from "lucide-react";
import type { ReactNode } from "react";
import type { Evidence, Outcome } from "@/lib/engine/evidence";
import { icbSubsectorName } from "@/lib/market/icb-subsectors";
import { longListIn, measuredValue, OUTCOME_LABELS, requiredValue } from "@/lib/wording/explain-evidence";
import { evidenceTitle, RULE_TITLES } from "@/lib/wording/rule-titles";
import { AssumptionFlag } from "../../rulebook/assumption-flag";
import { ClauseChip } from "../../rulebook/clause-chip";
import { Badge, type Tone } from "../../ui/badge";
import { Explainer } from "../../ui/explainer";
import { Table, Td, Th } from "../../ui/table";
import { useReview } from "../review-context";

const LOOKS: Readonly<Record<Outcome, [Tone, LucideIcon?]>> = {
  pass: ["good", Check],
  fail: ["bad", X],
  "not-tested": ["caution", CircleHelp],
  unknown: ["caution", CircleHelp],
  applied: ["accent"],
  "not-applied": ["neutral"],
};

export function EvidenceTable({
  label,
  evidence,
}: {
  label: string;
  evidence: readonly Evidence[];
}): ReactNode {
  const { assumptions, assumedValues = {} } = useReview().rulebook;
  return (
    <Table
      label={label}
      stacked
      className="min-w-xl table-fixed text-[13px]"
      frame={{ className: "rounded-lg border" }}
    >
      <thead>
        <tr>
          <Th className="w-56">Rule</Th>
          <Th className="w-25">Clause</Th>
          <Th>Measured</Th>
          <Th>Threshold</Th>
          <Th className="w-29">Outcome</Th>
        </tr>
      </thead>
      <tbody>
        {evidence.map((item, position) => (
          <tr key={position}>
            <Td phone="title">
              {evidenceTitle(item)}{" "}
              <AssumptionFlag
                keys={[item.assumption ?? []].flat()}
                assumptions={assumptions}
                values={Object.values(assumedValues).flatMap(({ title, flags }) =>
                  flags.includes(item.rule) && item.outcome !== "not-tested" ? title : [],
                )}
              />
            </Td>
            <Td>
              <ClauseChip clause={item.clause} />
            </Td>
            <Td label="Measured" className="wrap-anywhere tabular-nums">
              {withName(measuredValue(item), item)}
            </Td>
            <Td label="Threshold" className="text-muted tabular-nums">
              {requiredValue(item)} <Alternatives evidence={item} />
            </Td>
            <Td phone="aside">
              <Badge tone={LOOKS[item.outcome][0]} icon={LOOKS[item.outcome][1]}>
                {OUTCOME_LABELS[item.outcome]}
              </Badge>
            </Td>
          </tr>
        ))}
      </tbody>
    </Table>
  );
}

/** An ICB code says little by itself. */
function withName(value: string, { unit }: Evidence): string {
  const name = unit === "code" && icbSubsectorName(value);
  return name ? `${name} (${value})` : value;
}

function Alternatives({ evidence }: { evidence: Evidence }): ReactNode {
  const listed = longListIn(evidence);
  return (
    listed && (
      <Explainer chip="Show" className="text-ink hover:border-accent" title={RULE_TITLES[evidence.rule]}>
        <p className="tabular-nums">{listed.map((choice) => withName(choice, evidence)).join(", ")}</p>
      </Explainer>
    )
  );
}
