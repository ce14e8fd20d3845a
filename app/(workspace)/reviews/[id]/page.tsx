import { CircleCheck } from "lucide-react";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ChangesSummary } from "@/components/review/changes/changes-summary";
import { ChangesTable } from "@/components/review/changes/changes-table";
import { WeightsTable } from "@/components/review/changes/weights-table";
import { AcceptButton } from "@/components/review/decisions/accept-button";
import { FindingNotes, OpenItemsNotice, SentBackNotice } from "@/components/review/review-notices";
import { ReviewScope } from "@/components/review/review-scope";
import { Badge } from "@/components/ui/badge";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { guardReview, type ReviewPageProps } from "@/lib/auth/guard-review";
import { changeRows, weightRows } from "@/lib/queries/changes-view";
import { explainWeightBasis } from "@/lib/wording/explain-change";

export const metadata: Metadata = { title: "Proposed changes" };

export default async function ChangesPage({ params }: ReviewPageProps): Promise<ReactNode> {
  const { review, actor } = await guardReview((await params).id);
  const rows = changeRows(review);
  const open = rows.flatMap(({ item }) => (item && !item.answer ? item.subject : []));
  const overridden = review.manifest.rulesOnly !== review.manifest.result;
  return (
    <ReviewScope review={review} actor={actor}>
      <SentBackNotice review={review} />
      <ChangesSummary review={review} />
      <OpenItemsNotice review={review} />
      <FindingNotes review={review} />
      <Card
        title="Additions and deletions"
        description="Open a company to see every rule applied to it. Any other company can be overridden from the ranking."
        actions={
          open.length > 1 && (
            <AcceptButton subjects={open} variant="primary">
              Accept all {open.length}
            </AcceptButton>
          )
        }
      >
        {rows.length > 0 ? (
          <ChangesTable rows={rows} overridden={overridden} />
        ) : (
          <EmptyState icon={CircleCheck} title="No company enters or leaves" />
        )}
      </Card>
      <Card
        title="Weight changes"
        description={explainWeightBasis(review.result)}
        actions={review.result.capping?.indicative && <Badge tone="caution">Indicative</Badge>}
      >
        <WeightsTable rows={weightRows(review)} overridden={overridden} />
      </Card>
    </ReviewScope>
  );
}
