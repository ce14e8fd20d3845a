import type { ReactNode } from "react";
import type { Review } from "@/lib/governance/reviews/load-review";
import { totalsOf, type Totals } from "@/lib/queries/revision/review-totals";
import { counted, grouped, percent } from "@/lib/wording/format";
import { Stats } from "../../ui/stats";

export function ChangesSummary({ review }: { review: Review }): ReactNode {
  const { result, manifest } = review;
  const decided = totalsOf(result);
  const ruled = manifest.rulesOnly === manifest.result ? null : totalsOf(review.rulesOnly);
  const turnover = ({ turnover: value }: Totals): string => (value === null ? "–" : percent(value));
  const turnoverNotes = [
    decided.turnover === null && "None at a launch",
    ruled && decided.turnover !== null && `Rules only: ${turnover(ruled)}`,
    result.previousWeightsEstimated && "Estimated",
    result.capping?.indicative && decided.turnover !== null && "On cut-off prices",
  ];
  return (
    <Stats
      stats={[
        {
          label: "Additions",
          value: grouped(decided.additions),
          note: ruled && `Rules only: ${grouped(ruled.additions)}`,
        },
        {
          label: "Deletions",
          value: grouped(decided.deletions),
          note: ruled && `Rules only: ${grouped(ruled.deletions)}`,
        },
        ...(result.lines[0]?.segment
          ? [
              {
                label: "Changes of size",
                value: grouped(decided.moves),
                note: ruled && `Rules only: ${grouped(ruled.moves)}`,
              },
            ]
          : []),
        {
          label: "Companies after",
          value: grouped(decided.companies),
          note: `In ${counted(decided.lines, "line")}`,
        },
        {
          label: "One-way turnover",
          value: turnover(decided),
          note: turnoverNotes.filter(Boolean).join(" · "),
        },
      ]}
    />
  );
}
