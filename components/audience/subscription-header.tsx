import type { ReactNode } from "react";
import type { IndexProfile } from "@/lib/queries/audience/index-profile";
import { Tabs } from "../ui/tabs";
import { ProfileHeader } from "./profile-header";

export function SubscriptionHeader({ profile }: { profile: IndexProfile }): ReactNode {
  const base = `/subscriptions/${profile.id}`;
  return (
    <>
      <ProfileHeader profile={profile} files={`/api${base}`} />
      <Tabs
        label="Index"
        tabs={[
          { href: base, label: "Summary" },
          { href: `${base}/daily`, label: "Daily" },
          { href: `${base}/reviews`, label: "Reviews" },
          { href: `${base}/constituents`, label: "Constituents" },
        ]}
      />
    </>
  );
}
