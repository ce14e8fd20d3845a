import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { ProfileList } from "@/components/audience/profile-list";
import { PageHeader } from "@/components/ui/page-header";
import { publicIndexIds } from "@/lib/governance/audience/audience";
import { profilesOf } from "@/lib/queries/audience/public-index";
import { runtime } from "@/lib/server/runtime";

export const metadata: Metadata = { title: "Public indices", robots: "all" };

export default async function PublicIndicesPage(): Promise<ReactNode> {
  const { workspace } = runtime();
  const profiles = await profilesOf(workspace, await publicIndexIds(workspace.db));
  if (profiles.length === 0) notFound();
  return (
    <>
      <PageHeader
        title="Public indices"
        description="Their levels, largest constituents, rules, calendars and notices."
      />
      <ProfileList profiles={profiles} base="/public" />
    </>
  );
}
