import type { ReactNode } from "react";
import type { Review } from "@/lib/governance/reviews/load-review";
import { inHome, ordinal } from "@/lib/wording/format";
import { ClauseChip } from "../../rulebook/clause-chip";
import { Card } from "../../ui/card";
import { CompanyLink } from "../company/company-link";

export function ReserveCard({ review: { result, rulebook } }: { review: Review }): ReactNode {
  const { selection } = rulebook;
  if (selection.method !== "rank-buffer" || !selection.reserve) return null;
  const reserves = result.companies.filter(({ company }) => result.reserve?.includes(company));
  return (
    <Card
      title="Reserve list"
      description={
        <>
          Next in line if a member is deleted <ClauseChip clause={selection.reserve.clause} />
        </>
      }
    >
      <ol className="divide-y">
        {reserves.map(({ company, name, rank, fullCap }) => (
          <li key={company} className="px-4 py-2">
            <CompanyLink company={company} name={name} />
            <p className="text-[13px] text-muted tabular-nums">
              {ordinal(rank ?? 0)} · {inHome(fullCap ?? 0, result.home)}
            </p>
          </li>
        ))}
        {reserves.length === 0 && <li className="px-4 py-3 text-muted">No other company is eligible.</li>}
      </ol>
    </Card>
  );
}
