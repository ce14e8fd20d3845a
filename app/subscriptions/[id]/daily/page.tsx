import type { Metadata } from "next";
import type { ReactNode } from "react";
import { DailyRows } from "@/components/audience/file-rows";
import { SubscriptionHeader } from "@/components/audience/subscription-header";
import { Card } from "@/components/ui/card";
import { Pager } from "@/components/ui/pager";
import { guardSubscription, type IndexPageProps } from "@/lib/auth/guard-subscription";
import { indexProfile } from "@/lib/queries/audience/index-profile";
import { trackerDays } from "@/lib/queries/levels/tracker-files";
import { EXCEL_HINT } from "@/lib/wording/index-profile";

export const metadata: Metadata = { title: "Daily files" };

export default async function DailyFilesPage(props: IndexPageProps): Promise<ReactNode> {
  const { indexId, asked, ...context } = await guardSubscription(props);
  const { days, page, pages } = await trackerDays(context, { indexId }, asked.page);
  return (
    <>
      <SubscriptionHeader profile={await indexProfile(context.workspace, indexId)} />
      <Card
        title="Daily files"
        description={`The close, the next open, any announced review at the day’s prices, and the released events to come. ${EXCEL_HINT}`}
      >
        <DailyRows indexId={indexId} days={days} />
        <Pager label="Pages of days" page={page} pages={pages} />
      </Card>
    </>
  );
}
