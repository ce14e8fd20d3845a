import type { Metadata } from "next";
import type { ReactNode } from "react";
import { RulebookView } from "@/components/rulebook/rulebook-view";
import { PageHeader } from "@/components/ui/page-header";
import { guardPage, loadOrNotFound } from "@/lib/auth/guard-page";
import { may } from "@/lib/governance/roles";
import { currentRulebook } from "@/lib/governance/rulebooks/current-rulebook";

export const metadata: Metadata = { title: "Rulebook" };

export default async function RulebookPage({
  params,
}: {
  params: Promise<{ id: string }>;
}): Promise<ReactNode> {
  const { workspace, actor } = await guardPage("read");
  const rulebook = await loadOrNotFound((await params).id, (id) => currentRulebook(workspace, id));
  return (
    <>
      <PageHeader
        title={`${rulebook.name}: rulebook`}
        description={
          rulebook.source &&
          `Follows the ${rulebook.source}. Groundwork is not affiliated with their publisher.`
        }
      />
      <RulebookView rulebook={rulebook} administers={may(actor, "administer")} />
    </>
  );
}
