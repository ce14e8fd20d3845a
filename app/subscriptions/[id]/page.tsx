import type { Metadata } from "next";
import type { ReactNode } from "react";
import { SubscriptionHeader } from "@/components/audience/subscription-header";
import { Card } from "@/components/ui/card";
import { guardSubscription, type IndexPageProps } from "@/lib/auth/guard-subscription";
import { indexProfile } from "@/lib/queries/audience/index-profile";
import { DailyRows } from "@/components/audience/file-rows";
import { ChosenNotices, LatestNotices } from "@/components/audience/notices-card";
import {
  Headlines,
  MembersAndCalendar,
  PerformanceCard,
  RulesCard,
} from "@/components/audience/profile-cards";
import { DownloadLink } from "@/components/ui/download-link";
import { trackerDays } from "@/lib/queries/levels/tracker-files";
import { SizedPage } from "@/lib/queries/paging";
import { EXCEL_HINT } from "@/lib/wording/index-profile";

export const metadata: Metadata = { title: "Index" };

export default async function SubscriptionPage(props: IndexPageProps): Promise<ReactNode> {
  const { indexId, asked, ...context } = await guardSubscription(props);
  const profile = await indexProfile(context.workspace, indexId);
  const notices = { workspace: context.workspace, indexId, base: `/subscriptions/${indexId}` };
  if (asked.notice || asked.page)
    return (
      <>
        <SubscriptionHeader profile={profile} />
        <ChosenNotices {...notices} asked={asked} />
      </>
    );

  const { days } = await trackerDays(context, { indexId }, new SizedPage(1, 1));
  const levels = Object.entries({ csv: "CSV", xlsx: "Excel" }).map(([ending, format]) => (
    <DownloadLink
      key={ending}
      href={`/api${notices.base}/levels.${ending}`}
      about="Every level"
      format={format}
      label={`Levels in ${format}`}
    />
  ));
  return (
    <>
      <SubscriptionHeader profile={profile} />
      <Headlines profile={profile} />
      <Card title="Latest daily files" description={EXCEL_HINT}>
        <DailyRows indexId={indexId} days={days} />
      </Card>
      <LatestNotices {...notices} />
      {profile.performance && <PerformanceCard performance={profile.performance} actions={levels} />}
      <MembersAndCalendar profile={profile} />
      <RulesCard profile={profile} />
    </>
  );
}
