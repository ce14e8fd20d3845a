import type { ReactNode } from "react";
import { whyNotManage } from "@/lib/governance/committees/committee";
import type { Motion } from "@/lib/governance/committees/motion";
import { whyNotCarried } from "@/lib/governance/committees/tally";
import type { Draft } from "@/lib/governance/drafts/stored-draft";
import { may, type Actor } from "@/lib/governance/roles";
import { FormDialog } from "../commands/form-dialog";
import { VoteCard } from "../committees/vote-card";
import { DownloadLink } from "../ui/download-link";

export function DraftActions({ draft, actor }: { draft: Draft; actor: Actor }): ReactNode {
  const { id: draftId, name, hash, motion } = draft;
  return (
    <>
      <DownloadLink
        href={`/api/rulebooks/${draftId}/methodology?draft`}
        about="The methodology"
        format="PDF"
        label="Methodology"
      />
      {may(actor, "prepare") && (
        <FormDialog
          command="discard-draft"
          given={{ draftId }}
          fields={[]}
          trigger={{ children: "Discard…" }}
          title={`Discard ${name}`}
          description="It leaves the list of drafts. The log keeps each version that was saved."
          confirm="Discard it"
          done="Discarded"
          goTo="/rulebooks"
        />
      )}
      {may(actor, "prepare") && motion?.outcome !== null && (
        <FormDialog
          command="propose-launch"
          given={{ draftId, hash }}
          fields={[{ kind: "reason", name: "reason", label: "Why it should be launched" }]}
          trigger={{ variant: "primary", children: "Propose its launch…" }}
          title={`Propose the launch of ${name}`}
          description="The committee votes on the draft as it was last saved. Once it is launched, its rules change only by a rule change."
          confirm="Propose it"
          done="Proposed"
        />
      )}
    </>
  );
}

export function LaunchVote({
  draft,
  motion,
  actor,
}: {
  draft: Draft;
  motion: Motion;
  actor: Actor;
}): ReactNode {
  const release = !whyNotCarried(motion) && (
    <FormDialog
      command="release-launch"
      given={{ draftId: draft.id, hash: motion.hash }}
      fields={[]}
      trigger={{ variant: "primary", children: "Launch…", blocked: whyNotManage(motion.committee, actor) }}
      title={`Launch ${draft.name}`}
      description="It joins the indices. Its first review, or bringing it in from elsewhere, then gives it members."
      confirm="Launch it"
      done="Launched"
    />
  );
  return (
    <VoteCard
      question={motion}
      actor={actor}
      submitted={motion}
      summary="You approve these rules as they were last saved."
      actions={release}
    />
  );
}
