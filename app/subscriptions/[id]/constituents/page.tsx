import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ConstituentRows } from "@/components/audience/file-rows";
import { SubscriptionHeader } from "@/components/audience/subscription-header";
import { Card } from "@/components/ui/card";
import { Pager } from "@/components/ui/pager";
import { guardSubscription, type IndexPageProps } from "@/lib/auth/guard-subscription";
import { indexProfile } from "@/lib/queries/audience/index-profile";
import { releasedFiles } from "@/lib/queries/indices/released-files";
import { EXCEL_HINT } from "@/lib/wording/index-profile";

export const metadata: Metadata = { title: "Constituent files" };

export default async function ConstituentFilesPage(props: IndexPageProps): Promise<ReactNode> {
  const { indexId, asked, ...context } = await guardSubscription(props);
  const { rows, page, pages } = await releasedFiles(context, { indexId }, asked.page);
  return (
    <>
      <SubscriptionHeader profile={await indexProfile(context.workspace, indexId)} />
      <Card
        title="Constituent files"
        description={`There is one for each day on which a review or an event changes the index. ${EXCEL_HINT}`}
      >
        <ConstituentRows files={rows} />
        <Pager label="Pages of files" page={page} pages={pages} />
      </Card>
    </>
  );
}
