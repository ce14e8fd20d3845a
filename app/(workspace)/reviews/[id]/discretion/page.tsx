import type { Metadata } from "next";
import type { ReactNode } from "react";
import { NoticeList } from "@/components/notices/notice-list";
import { DecisionsCard } from "@/components/review/discretion/decisions-card";
import { PowersCard } from "@/components/review/discretion/powers-card";
import { ReviewScope } from "@/components/review/review-scope";
import { Card } from "@/components/ui/card";
import { guardReview, type ReviewPageProps } from "@/lib/auth/guard-review";
import { manages, sitsOn } from "@/lib/governance/committees/committee";
import { listNotices } from "@/lib/queries/notices";
import { reviewRemarks } from "@/lib/queries/reviews/remarks";

export const metadata: Metadata = { title: "Discretion" };

export default async function DiscretionPage({ params }: ReviewPageProps): Promise<ReactNode> {
  const shown = await guardReview((await params).id);
  const { review, actor } = shown;
  const notices = await listNotices(shown, review.id);
  return (
    <ReviewScope {...shown}>
      <div className="grid items-start gap-5 xl:grid-cols-[minmax(0,1fr)_26rem]">
        <div className="min-w-0 space-y-5">
          <DecisionsCard
            review={review}
            remarks={await reviewRemarks(shown, review)}
            discusses={manages(review.committee, actor) || sitsOn(review.committee, actor)}
          />
          {notices.length > 0 && (
            <Card
              title="Notices to the market"
              description="These go out when the review is announced or released."
            >
              <NoticeList notices={notices} />
            </Card>
          )}
        </div>
        <PowersCard review={review} />
      </div>
    </ReviewScope>
  );
}
