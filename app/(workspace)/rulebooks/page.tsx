import { ChevronRight, Plus } from "lucide-react";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ChangesList } from "@/components/rule-changes/changes-list";
import { AddIndex } from "@/components/rulebook/add-index";
import { DraftsCard } from "@/components/builder/drafts-card";
import { buttonStyle } from "@/components/ui/button-style";
import { Card } from "@/components/ui/card";
import { Link } from "@/components/ui/link";
import { PageHeader } from "@/components/ui/page-header";
import { guardPage } from "@/lib/auth/guard-page";
import { openDrafts } from "@/lib/governance/drafts/stored-draft";
import { may } from "@/lib/governance/roles";
import { everyRulebook, listedRulebooks } from "@/lib/governance/rulebooks/current-rulebook";
import { listRuleChanges } from "@/lib/queries/rule-changes";
import { describeIndex } from "@/lib/wording/explain-rulebook";

export const metadata: Metadata = { title: "Rulebooks" };

export default async function RulebooksPage(): Promise<ReactNode> {
  const { workspace, actor } = await guardPage("read");
  const listed = await listedRulebooks(workspace);
  const hidden = (await everyRulebook(workspace)).filter(
    ({ id }) => !listed.some((other) => other.id === id),
  );
  return (
    <>
      <PageHeader
        title="Rulebooks"
        description="The rules behind each index, clause by clause."
        actions={
          <>
            {may(actor, "administer") && <AddIndex />}
            <Link href="/rulebooks/new" className={buttonStyle({ variant: "primary" })}>
              <Plus aria-hidden /> New index
            </Link>
          </>
        }
      />
      <DraftsCard drafts={await openDrafts(workspace.db)} />
      <ul className="divide-y overflow-hidden rounded-lg border bg-surface empty:hidden">
        {listed.map((rulebook) => (
          <li key={rulebook.id}>
            <Link
              href={`/rulebooks/${rulebook.id}`}
              className="flex items-center gap-4 px-4 py-3 -outline-offset-2 hover:bg-canvas"
            >
              <span className="flex-1">
                <span className="block font-medium">{rulebook.name}</span>
                <span className="text-muted">{describeIndex(rulebook)}</span>
              </span>
              <span className="hidden text-[13px] text-muted md:block">{rulebook.source}</span>
              <ChevronRight aria-hidden className="size-4 text-muted" />
            </Link>
          </li>
        ))}
      </ul>
      <Card title="Changes to the rules">
        <ChangesList changes={await listRuleChanges(workspace)} />
      </Card>
      {hidden.length > 0 && (
        <p className="text-[13px] text-muted">
          Hidden:{" "}
          {hidden.map(({ id, name }) => (
            <Link key={id} href={`/rulebooks/${id}`} className="mr-3 inline-block py-1 underline">
              {name}
            </Link>
          ))}
        </p>
      )}
    </>
  );
}
