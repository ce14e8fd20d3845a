import type { Metadata } from "next";
import type { ReactNode } from "react";
import { OpenReviewLink } from "@/components/review/opening/open-review-link";
import { ReviewsTable } from "@/components/review/reviews-table";
import { PageHeader } from "@/components/ui/page-header";
import { guardPage } from "@/lib/auth/guard-page";
import { listReviews } from "@/lib/queries/reviews/review-list";

export const metadata: Metadata = { title: "Reviews" };

export default async function ReviewsPage(): Promise<ReactNode> {
  const context = await guardPage("read");
  return (
    <>
      <PageHeader
        title="Reviews"
        description="Newest first. Until it is announced, a review is listed only for its committee, its managers and auditors."
        actions={<OpenReviewLink actor={context.actor} />}
      />
      <div className="overflow-hidden rounded-lg border bg-surface">
        <ReviewsTable reviews={await listReviews(context)} />
      </div>
    </>
  );
}
