import type { Metadata } from "next";
import type { ReactNode } from "react";
import { OpenReviewForm } from "@/components/review/files/open-review-form";
import { PageHeader } from "@/components/ui/page-header";
import { guardPage } from "@/lib/auth/guard-page";
import { reviewChoices } from "@/lib/queries/review-choices";

export const metadata: Metadata = { title: "Open a review" };

export default async function NewReviewPage(): Promise<ReactNode> {
  const { workspace } = await guardPage("prepare");
  return (
    <>
      <PageHeader
        title="Open a review"
        description="Choose the index and month, and upload the market data for its cut-off."
      />
      <OpenReviewForm choices={await reviewChoices(workspace)} />
    </>
  );
}
