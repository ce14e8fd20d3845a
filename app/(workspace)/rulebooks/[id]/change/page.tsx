import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Builder } from "@/components/builder/builder";
import { PageHeader } from "@/components/ui/page-header";
import { guardPage, loadOrNotFound } from "@/lib/auth/guard-page";
import { readCommittee, seriesOf, whyNotManage } from "@/lib/governance/committees/committee";
import { reviewingRulebook } from "@/lib/governance/rulebooks/current-rulebook";
import { builderChoices } from "@/lib/queries/builder/builder-choices";
import { writeRulebook } from "@/lib/rulebook/write-rulebook";

export const metadata: Metadata = { title: "Change the rules" };

export default async function ChangeRulesPage({
  params,
}: {
  params: Promise<{ id: string }>;
}): Promise<ReactNode> {
  const { workspace, actor } = await guardPage("read");
  // Each proposal builds on every change that has been approved.
  const rulebook = await loadOrNotFound((await params).id, (id) =>
    reviewingRulebook(workspace, id, "latest"),
  );
  const { id: indexId, name } = rulebook;
  return (
    <>
      <PageHeader
        title={`${name}: change the rules`}
        description="The trial starts from today’s members. Nothing changes until the committee has voted."
      />
      <Builder
        initial={writeRulebook(rulebook)}
        target={{ kind: "change", indexId, name }}
        blocked={whyNotManage(await readCommittee(workspace.db, seriesOf(rulebook)), actor)}
        {...await builderChoices(workspace)}
      />
    </>
  );
}
