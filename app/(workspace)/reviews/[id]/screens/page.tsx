import type { Metadata } from "next";
import type { ReactNode } from "react";
import { FindingNotes } from "@/components/review/review-notices";
import { ReviewScope } from "@/components/review/review-scope";
import { FunnelTable } from "@/components/review/screens/funnel-table";
import { Card } from "@/components/ui/card";
import { guardReview, type ReviewPageProps } from "@/lib/auth/guard-review";
import { funnel } from "@/lib/queries/revision/funnel-view";

export const metadata: Metadata = { title: "Screens" };

export default async function ScreensPage({ params }: ReviewPageProps): Promise<ReactNode> {
  const shown = await guardReview((await params).id);
  const { review } = shown;
  return (
    <ReviewScope {...shown}>
      <Card
        title="From the securities file to the index"
        description="Each line is counted at the first step that stopped it. Follow a count to see the companies."
      >
        <FunnelTable reviewId={review.id} {...funnel(review)} />
      </Card>
      <FindingNotes review={review} />
    </ReviewScope>
  );
}
