import type { Metadata } from "next";
import type { ReactNode } from "react";
import { PublicationRows } from "@/components/audience/file-rows";
import { SubscriptionHeader } from "@/components/audience/subscription-header";
import { Card } from "@/components/ui/card";
import { Pager } from "@/components/ui/pager";
import { guardSubscription, type IndexPageProps } from "@/lib/auth/guard-subscription";
import { indexProfile } from "@/lib/queries/audience/index-profile";
import { indexPublications } from "@/lib/queries/audience/index-publications";
import { EXCEL_HINT } from "@/lib/wording/index-profile";

export const metadata: Metadata = { title: "Review files" };

export default async function ReviewFilesPage(props: IndexPageProps): Promise<ReactNode> {
  const { indexId, asked, ...context } = await guardSubscription(props);
  const { publications, page, pages } = await indexPublications(context.workspace, { indexId }, asked.page);
  return (
    <>
      <SubscriptionHeader profile={await indexProfile(context.workspace, indexId)} />
      <Card
        title="Review files"
        description={`An announcement is indicative. A release or an amendment is final. ${EXCEL_HINT}`}
      >
        <PublicationRows indexId={indexId} publications={publications} />
        <Pager label="Pages of reviews" page={page} pages={pages} />
      </Card>
    </>
  );
}
