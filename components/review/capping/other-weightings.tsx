import { Fragment, type ReactNode } from "react";
import type { Revision } from "@/lib/governance/reviews/revision";
import { cappingRows, inOtherWeightings, shownReadings } from "@/lib/queries/revision/capping-view";
import { describeBase, limitsOf } from "@/lib/wording/explain-limits";
import { limitReadings } from "@/lib/wording/limit-readings";
import { LimitMeters } from "../../charts/limit-meters";
import { ClauseChip } from "../../rulebook/clause-chip";
import { Card } from "../../ui/card";
import { CappingRounds } from "./capping-rounds";
import { FactorsTable } from "./factors-table";

export function OtherWeightings({ review }: { review: Pick<Revision, "result" | "rulebook"> }): ReactNode {
  return inOtherWeightings(review).map(({ result, rulebook }) => {
    const rows = result.capping ? cappingRows(result, result.capping) : [];
    const readings = shownReadings(limitReadings(result, rulebook));
    return (
      <Fragment key={rulebook.id}>
        <Card title={rulebook.name} description="It has the same members, and this review decides it too.">
          <ul className="space-y-1 border-b px-4 py-3 last:border-b-0">
            <li>
              Weights are {describeBase(rulebook.weighting)} <ClauseChip clause={rulebook.cites.weights} />
            </li>
            {limitsOf(rulebook).map(({ title, rule, clause }) => (
              <li key={title}>
                {rule} <ClauseChip clause={clause} />
              </li>
            ))}
          </ul>
          {readings.length > 0 && (
            <LimitMeters readings={readings} names={{ before: "Before capping", after: "After capping" }} />
          )}
          {rows.length > 0 && <FactorsTable rows={rows} of={rulebook.name} />}
        </Card>
        {readings.length > 0 && result.capping && rulebook.capping && (
          <CappingRounds outcome={result.capping} rule={rulebook.capping} rows={rows} rulebook={rulebook} />
        )}
      </Fragment>
    );
  });
}
