import type { ReactNode } from "react";
import type { Review } from "@/lib/governance/reviews/load-review";
import { describeLaterRules } from "@/lib/governance/rulebooks/later-rules";
import { FormDialog } from "../../commands/form-dialog";
import { REASON_FIELD } from "../../commands/reason-field";
import { Link } from "../../ui/link";
import { Notice } from "../../ui/notice";
import { Signature } from "../../ui/signature";
import { AdoptRulebook } from "./adopt-rulebook";
import { VoidWarning } from "./void-warning";

export function LaterRulesNotice({ review, canChange }: { review: Review; canChange: boolean }): ReactNode {
  const { id: reviewId, revisionHash, laterRules: later } = review;
  if (!later) return null;
  const { changeId, waiver, adoptable } = later;
  const actions = canChange && (
    <div className="flex flex-wrap gap-2">
      <FormDialog
        command={waiver ? "withdraw-decision" : "waive-rule-change"}
        given={{ reviewId, revisionHash, ...(waiver ? { decisionId: waiver.id } : { changeId }) }}
        fields={[REASON_FIELD]}
        trigger={{ size: "small", children: waiver ? "Withdraw the waiver…" : "Waive the change…" }}
        title={waiver ? "Withdraw the waiver" : "Keep the review on the earlier rules"}
        description={
          waiver
            ? "The review can then go no further on the earlier rules."
            : "This departs from the rules in force, so the committee sees your reason and must approve the review with its higher quorum."
        }
        confirm={waiver ? "Withdraw" : "Waive"}
        done="Logged"
      >
        <VoidWarning />
      </FormDialog>
      {adoptable && <AdoptRulebook />}
    </div>
  );
  return (
    <Notice tone={waiver ? "accent" : "caution"} action={actions}>
      <strong className="font-semibold">
        {waiver
          ? "This review keeps the earlier rules, by a waiver."
          : "This review’s rules have been replaced."}
      </strong>{" "}
      {describeLaterRules(later)}{" "}
      <Link href={`/rule-changes/${changeId}`} className="underline">
        See the change
      </Link>
      {waiver && <Signature {...waiver} text={waiver.reason} />}
    </Notice>
  );
}
