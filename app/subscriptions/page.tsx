import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ProfileList } from "@/components/audience/profile-list";
import { Notice } from "@/components/ui/notice";
import { PageHeader } from "@/components/ui/page-header";
import { guardPage } from "@/lib/auth/guard-page";
import { limitOf } from "@/lib/governance/audience/audience";
import { profilesOf } from "@/lib/queries/audience/public-index";

export const metadata: Metadata = { title: "Your indices" };

export default async function SubscriptionsPage(): Promise<ReactNode> {
  const context = await guardPage("subscribe");
  const profiles = await profilesOf(context.workspace, (await limitOf(context)) ?? []);
  return (
    <>
      <PageHeader
        title="Your indices"
        description="Each has its files, levels and notices, from the moment that they are published."
      />
      {profiles.length > 0 ? (
        <ProfileList profiles={profiles} base="/subscriptions" />
      ) : (
        <Notice>Your subscription has no index. The administrator who invited you can add one.</Notice>
      )}
    </>
  );
}
