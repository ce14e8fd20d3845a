import type { ReactNode } from "react";
import type { RegionOutcome } from "@/lib/engine/review-result";
import type { Review } from "@/lib/governance/reviews/load-review";
import { grouped, usd } from "@/lib/wording/format";
import { ClauseChip } from "../../rulebook/clause-chip";
import { Card } from "../../ui/card";

export function LevelsCard({
  review,
  region: { levels },
}: {
  review: Review;
  region: RegionOutcome;
}): ReactNode {
  const { selection } = review.rulebook;
  if (!levels || selection.method !== "size-segments") return null;
  const { fastEntry } = levels;
  const { clauses } = selection;
  const rows = [
    ["Inclusion level", levels.inclusion, clauses.levels],
    ["Exclusion level", levels.exclusion, clauses.levels],
    ["Fast entry, full cap", fastEntry.fullCap, clauses.fastEntry],
    ["Fast entry, investable cap", fastEntry.investableCap, clauses.fastEntry],
    ["Fast entry to large from", fastEntry.largeLevel, clauses.fastEntry],
  ] as const;
  return (
    <Card
      title="Levels"
      description={
        fastEntry.factor
          ? `Fast-entry levels are adjusted by ${grouped(fastEntry.factor)}.`
          : "Fast-entry levels are not index-adjusted."
      }
    >
      <dl className="space-y-1.5 px-4 py-3 text-[13px]">
        {rows.map(([label, level, clause]) => (
          <div key={label} className="flex justify-between gap-3">
            <dt className="text-muted">
              {label} <ClauseChip clause={clause} />
            </dt>
            <dd className="font-medium tabular-nums">{usd(level)}</dd>
          </div>
        ))}
      </dl>
    </Card>
  );
}
