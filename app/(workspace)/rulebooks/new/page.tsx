import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Builder } from "@/components/builder/builder";
import { StartingPoints } from "@/components/builder/starting-points";
import { PageHeader } from "@/components/ui/page-header";
import { guardPage, loadOrNotFound, singleValues, type SearchParams } from "@/lib/auth/guard-page";
import { fromIndex, fromTemplate, TEMPLATES } from "@/lib/builder/templates";
import { whyNotPermitted } from "@/lib/governance/roles";
import { reviewingRulebook } from "@/lib/governance/rulebooks/current-rulebook";
import { builderChoices } from "@/lib/queries/builder/builder-choices";

export const metadata: Metadata = { title: "New index" };

export default async function NewIndexPage({
  searchParams,
}: {
  searchParams: Promise<SearchParams>;
}): Promise<ReactNode> {
  const { workspace, actor } = await guardPage("read");
  const { template, from } = singleValues(await searchParams);
  const choices = await builderChoices(workspace);
  const [, chosen] = Object.entries(TEMPLATES).find(([key]) => key === template) ?? [];
  const initial = from
    ? fromIndex(await loadOrNotFound(from, (id) => reviewingRulebook(workspace, id)))
    : chosen && fromTemplate(chosen);
  return (
    <>
      <PageHeader
        title="New index"
        description={
          initial
            ? "Change anything. Nothing binds anybody until the committee has voted for its launch."
            : "Choose where to start. Every rule can be changed afterwards."
        }
      />
      {initial ? (
        <Builder
          key={initial}
          initial={initial}
          target={{ kind: "draft" }}
          blocked={whyNotPermitted(actor, "prepare")}
          {...choices}
        />
      ) : (
        <StartingPoints indices={choices.indices} />
      )}
    </>
  );
}
