import type { Metadata } from "next";
import type { ReactNode } from "react";
import { NoticeList } from "@/components/notices/notice-list";
import { DecisionsCard } from "@/components/review/discretion/decisions-card";
import { PowersCard } from "@/components/review/discretion/powers-card";
import { ReviewScope } from "@/components/review/review-scope";
import { Card } from "@/components/ui/card";
import { guardReview, type ReviewPageProps } from "@/lib/auth/guard-review";
import { manages, sitsOn } from "@/lib/governance/committees/committee";
import { reviewRemarks } from "@/lib/queries/reviews/remarks";
import { readNotices } from "@/lib/governance/notices/read-notices";
import { whyNotChange } from "@/lib/governance/reviews/policy";

export const metadata: Metadata = { title: "Discretion" };

export default async function DiscretionPage({ params }: ReviewPageProps): Promise<ReactNode> {
  const shown = await guardReview((await params).id);
  const { review, actor } = shown;
  const notices = await readNotices(shown.workspace.db, { where: { reviewId: review.id } });
  return (
    <ReviewScope {...shown}>
      <div className="grid items-start gap-5 xl:grid-cols-[minmax(0,1fr)_26rem]">
        <div className="min-w-0 space-y-5">
          <DecisionsCard
            review={review}
            remarks={await reviewRemarks(shown, review)}
            prepares={whyNotChange(review, actor) === null}
            told={notices.map(({ id }) => id)}
            discusses={manages(review.committee, actor) || sitsOn(review.committee, actor)}
          />
          {notices.length > 0 && (
            <Card
              title="Published notices"
              description="Those that have yet to go out are previewed under Approval."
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
