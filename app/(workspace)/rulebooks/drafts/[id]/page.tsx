import type { Metadata } from "next";
import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { Builder } from "@/components/builder/builder";
import { DraftActions, LaunchVote } from "@/components/builder/launch";
import { Badge } from "@/components/ui/badge";
import { Link } from "@/components/ui/link";
import { PageHeader } from "@/components/ui/page-header";
import { guardPage, loadOrNotFound } from "@/lib/auth/guard-page";
import { readDraft } from "@/lib/governance/drafts/stored-draft";
import { whyNotPermitted } from "@/lib/governance/roles";
import { builderChoices } from "@/lib/queries/builder/builder-choices";
import { moment } from "@/lib/wording/format";

export const metadata: Metadata = { title: "Draft index" };

export default async function DraftPage({ params }: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  const { workspace, actor } = await guardPage("read");
  const draft = await loadOrNotFound((await params).id, (id) => readDraft(workspace.db, id));
  if (draft.indexId) redirect(`/rulebooks/${draft.indexId}`);
  const { id: draftId, hash, motion } = draft;
  const choices = await builderChoices(workspace);
  const inCommittee = motion?.outcome === null;
  return (
    <>
      <PageHeader
        title={draft.name}
        badge={
          <Badge tone={inCommittee ? "accent" : "neutral"}>{inCommittee ? "In committee" : "Draft"}</Badge>
        }
        description={`Saved on ${moment(draft.savedAt)}.${inCommittee ? " Saving it again takes it back from the committee." : ""}`}
        actions={<DraftActions draft={draft} actor={actor} />}
      />
      <Builder
        key={hash}
        initial={draft.text}
        target={{ kind: "draft", replaces: { draftId, hash } }}
        blocked={whyNotPermitted(actor, "prepare")}
        {...choices}
      >
        {motion && <LaunchVote draft={draft} motion={motion} actor={actor} />}
      </Builder>
      {choices.sources.length > 0 && (
        <p className="text-[13px] text-muted">
          Back-test the saved draft on the past reviews and closes of:{" "}
          {choices.indices
            .filter(([id]) => choices.sources.some(([source]) => source === id))
            .map(([id, name]) => (
              <Link
                key={id}
                href={`/indices/${id}/history?draft=${draftId}`}
                className="mr-3 inline-block py-1 underline"
              >
                {name}
              </Link>
            ))}
        </p>
      )}
    </>
  );
}
