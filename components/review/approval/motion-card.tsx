import type { ReactNode } from "react";
import type { Review } from "@/lib/governance/reviews/load-review";
import { rulingsIn } from "@/lib/governance/reviews/manifest";
import { changeRows } from "@/lib/queries/revision/changes-view";
import { counted } from "@/lib/wording/format";
import { Cited, ClauseChip } from "../../rulebook/clause-chip";
import { Card } from "../../ui/card";
import { CompanyLink } from "../company/company-link";
import { Signature } from "../../ui/signature";
import { StatusBadge } from "../status-badge";

const RULE_CHANGES_SHOWN = 12;

/** What is being voted on, with departures from the rules first. */
export function MotionCard({ review, summary }: { review: Review; summary: string }): ReactNode {
  const rows = changeRows(review);
  const rulings = rulingsIn(review.manifest.decisions);
  const byRule = rows.filter(({ target }) => !target.override);
  const shown = [...rows.filter(({ target }) => target.override), ...byRule.slice(0, RULE_CHANGES_SHOWN)];
  return (
    <Card
      title={`Revision ${review.manifest.number}`}
      description={summary}
      className="[&>:only-child]:border-b-0"
    >
      {shown.length + rulings.length > 0 && (
        <ul className="divide-y">
          {rulings.map(({ id, title, clause, by, at, reason }) => (
            <li key={id} className="space-y-1 px-4 py-2.5">
              <p className="font-medium">
                {title} <ClauseChip clause={clause} />
              </p>
              <Signature by={by} at={at} text={reason} />
            </li>
          ))}
          {shown.map((row) => (
            <li key={row.company} className="space-y-1 px-4 py-2.5">
              <div className="flex items-center justify-between gap-3">
                <CompanyLink company={row.company} name={row.name} />
                <StatusBadge status={row.status} />
              </div>
              <p className="text-[13px] text-muted">
                <Cited>{row.why}</Cited>
              </p>
              {row.target.override && (
                <Signature {...row.target.override} text={row.target.override.reason} />
              )}
            </li>
          ))}
          {shown.length < rows.length && (
            <li className="px-4 py-2.5 text-muted">
              And {counted(rows.length - shown.length, "more company", "more companies")}, listed below the
              brief.
            </li>
          )}
        </ul>
      )}
    </Card>
  );
}
