import type { ReactNode } from "react";
import { manages } from "@/lib/governance/committees/committee";
import { whyNotCarried } from "@/lib/governance/committees/tally";
import type { Actor } from "@/lib/governance/roles";
import type { RuleChange } from "@/lib/governance/rulebooks/rule-changes";
import { day } from "@/lib/wording/format";
import { FormDialog } from "../commands/form-dialog";
import { VoteCard } from "../committees/vote-card";

export function RuleChangeVote({ change, actor }: { change: RuleChange; actor: Actor }): ReactNode {
  const { id, title, motion, committee, effectiveOn } = change;
  const release = !whyNotCarried(motion) && (
    <FormDialog
      command="release-rule-change"
      given={{ changeId: id }}
      fields={[]}
      notice={{ of: "rule-change" }}
      trigger={{
        variant: "primary",
        children: "Release…",
        blocked: manages(committee, actor) ? null : "It has its quorum. An index manager releases it.",
      }}
      title={`Release: ${title}`}
      description={`This publishes the notice, and the new rules apply from ${day(effectiveOn)}.`}
      confirm="Release"
      done="Released"
    />
  );
  return (
    <VoteCard
      question={motion}
      actor={actor}
      summary="The approval that makes the quorum releases the change and publishes its notice."
      actions={release}
    />
  );
}
