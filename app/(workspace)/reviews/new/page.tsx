import type { Metadata } from "next";
import type { ReactNode } from "react";
import { OpenReviewForm } from "@/components/review/opening/open-review-form";
import { Notice } from "@/components/ui/notice";
import { PageHeader } from "@/components/ui/page-header";
import { guardPage } from "@/lib/auth/guard-page";
import { reviewChoices } from "@/lib/queries/reviews/review-choices";

export const metadata: Metadata = { title: "Open a review" };

export default async function NewReviewPage(): Promise<ReactNode> {
  const choices = await reviewChoices(await guardPage("prepare"));
  return (
    <>
      <PageHeader
        title="Open a review"
        description="Choose the index and month. It runs on the market data as of its cut-off, or on files of its own."
      />
      {choices.length > 0 ? (
        <OpenReviewForm choices={choices} />
      ) : (
        <Notice>You manage no series. An administrator can add you to one on the committees page.</Notice>
      )}
    </>
  );
}
