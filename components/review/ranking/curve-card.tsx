import { ChartSpline } from "lucide-react";
import type { ReactNode } from "react";
import type { Review } from "@/lib/governance/reviews/load-review";
import { bufferZones, cumulativeCurve } from "@/lib/queries/revision/curve-view";
import { StatusLegend } from "../../charts/status-legend";
import { Card } from "../../ui/card";
import { EmptyState } from "../../ui/empty-state";
import { PageFilter } from "../../ui/page-filter";
import { CumulativeCurve } from "./later-charts";
import { LevelsCard } from "./levels-card";
import { SizeMoves } from "./size-moves";

/** For an index that goes by cumulative cap: one region's curve, with its moves and its levels. */
export function CurveCard({ review, wanted }: { review: Review; wanted: string | undefined }): ReactNode {
  const zones = bufferZones(review.rulebook.selection);
  if (zones.length === 0) return null;
  const regions = (review.result.regions ?? []).toSorted(
    (a, b) => Number(a.due === "none") - Number(b.due === "none"),
  );
  const region =
    regions.find(({ id }) => id === wanted) ??
    regions.find(({ id }) => cumulativeCurve(review, id).moves.length > 0) ??
    regions[0];
  const { line, moves } = cumulativeCurve(review, region?.id);
  const statuses =
    zones.length > 1 ? (["enters", "rises", "falls", "leaves"] as const) : (["enters", "leaves"] as const);

  return (
    <div className="grid items-start gap-5 xl:grid-cols-[minmax(0,1fr)_23rem]">
      <Card
        title="Cumulative market cap"
        description={
          region?.due === "new-issues"
            ? "Only new issues are reviewed here this month."
            : "In a shaded buffer, a company stays on the side that it was on."
        }
        actions={
          <PageFilter
            label="Region of the chart"
            param="region"
            initial={region?.id}
            options={regions.map(({ id, name, due }) => [id, due === "none" ? `${name} (not due)` : name])}
          />
        }
      >
        {line.length > 0 ? (
          <>
            <CumulativeCurve line={line} moves={moves} zones={zones} />
            <div className="px-4 pb-3">
              <StatusLegend statuses={statuses} />
            </div>
          </>
        ) : (
          <EmptyState
            icon={ChartSpline}
            title={
              region?.due === "none" ? `${region.name} is not reviewed this month` : "No company is ranked"
            }
          />
        )}
      </Card>
      <div className="space-y-5">
        <SizeMoves review={review} region={region} />
        {region && <LevelsCard review={review} region={region} />}
      </div>
    </div>
  );
}
