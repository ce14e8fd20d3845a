import type { ReactNode } from "react";
import type { Review } from "@/lib/governance/reviews/load-review";
import { longTable } from "@/lib/queries/revision/long-tables";
import { explainWeightBasis } from "@/lib/wording/explain-change";
import { Badge } from "../../ui/badge";
import { Card } from "../../ui/card";
import { WeightsTable } from "./weights-table";
import { earlyPrices } from "@/lib/queries/reviews/inputs-view";

export function WeightsCard({ review }: { review: Review }): ReactNode {
  const { result, manifest } = review;
  return (
    <Card
      title="Weight changes"
      description={explainWeightBasis(result, earlyPrices(review))}
      actions={result.capping?.indicative && <Badge tone="caution">Indicative</Badge>}
    >
      <WeightsTable
        table={longTable(review, "weights")}
        overridden={manifest.rulesOnly !== manifest.result}
      />
    </Card>
  );
}
