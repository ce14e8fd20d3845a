import { Rss } from "lucide-react";
import type { Metadata } from "next";
import { cache, type ReactNode } from "react";
import { ChosenNotices, LatestNotices } from "@/components/audience/notices-card";
import {
  Headlines,
  MembersAndCalendar,
  PerformanceCard,
  RulesCard,
} from "@/components/audience/profile-cards";
import { ProfileHeader } from "@/components/audience/profile-header";
import { buttonStyle } from "@/components/ui/button-style";
import { loadOrNotFound, singleValues } from "@/lib/auth/guard-page";
import type { IndexPageProps } from "@/lib/auth/guard-subscription";
import { publicProfile } from "@/lib/queries/audience/public-index";
import { runtime } from "@/lib/server/runtime";

const load = cache((id: string) => loadOrNotFound(id, () => publicProfile(runtime().workspace, id)));

export async function generateMetadata({ params }: IndexPageProps): Promise<Metadata> {
  const { id, name, description } = await load((await params).id);
  const feed = `${process.env.NEXTAUTH_URL}/public/${id}/feed.atom`;
  return { title: name, description, robots: "all", alternates: { types: { "application/atom+xml": feed } } };
}

export default async function PublicIndexPage({ params, searchParams }: IndexPageProps): Promise<ReactNode> {
  const [profile, asked] = [await load((await params).id), singleValues(await searchParams)];
  const notices = { workspace: runtime().workspace, indexId: profile.id, base: `/public/${profile.id}` };
  return (
    <>
      <ProfileHeader profile={profile} files={notices.base}>
        <a href={`${notices.base}/feed.atom`} className={buttonStyle({ size: "small" })}>
          <Rss aria-hidden />
          Feed
        </a>
      </ProfileHeader>
      {asked.notice || asked.page ? (
        <ChosenNotices {...notices} asked={asked} />
      ) : (
        <>
          <Headlines profile={profile} />
          {profile.performance && <PerformanceCard performance={profile.performance} />}
          <MembersAndCalendar profile={profile} />
          <LatestNotices {...notices} />
          <RulesCard profile={profile} />
        </>
      )}
    </>
  );
}
