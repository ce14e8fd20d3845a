import type { Metadata } from "next";
import type { ReactNode } from "react";
import { OpenReviewLink } from "@/components/review/opening/open-review-link";
import { ReviewsTable } from "@/components/review/reviews-table";
import { PageHeader } from "@/components/ui/page-header";
import { Pager } from "@/components/ui/pager";
import { guardPage, loadOrNotFound, singleValues, type SearchParams } from "@/lib/auth/guard-page";
import { reviewingRulebook } from "@/lib/governance/rulebooks/current-rulebook";
import { reviewPage } from "@/lib/queries/reviews/review-list";

export const metadata: Metadata = { title: "Reviews" };

export default async function ReviewsPage({
  searchParams,
}: {
  searchParams: Promise<SearchParams>;
}): Promise<ReactNode> {
  const context = await guardPage("read");
  const { index = "", page: asked } = singleValues(await searchParams);
  const only = index ? await loadOrNotFound(index, (id) => reviewingRulebook(context.workspace, id)) : null;
  const { rows, page, pages } = await reviewPage(context, { indexId: only?.id, page: asked });
  return (
    <>
      <PageHeader
        title={only ? `Reviews of ${only.name}` : "Reviews"}
        description="Newest first. Until it is announced, a review is listed only for its committee, its managers and auditors."
        actions={<OpenReviewLink actor={context.actor} />}
      />
      <div className="overflow-hidden rounded-lg border bg-surface">
        <ReviewsTable reviews={rows} />
        <Pager label="Pages of reviews" page={page} pages={pages} terms={{ index }} />
      </div>
    </>
  );
}
