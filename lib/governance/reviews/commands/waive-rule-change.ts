import { randomUUID } from "node:crypto";
import type { LogEvent } from "../../../ledger/append";
import { command } from "../../command";
import { identifier, OnRevision, reason } from "../../fields";
import { Refusal } from "../../refusal";
import type { Answer } from "../manifest";
import { loadForChange, reviseReview } from "../revise-review";
import { signedBy } from "../store-revision";
import { describeLaterRules, waiverSubject, waivesRules } from "../../rulebooks/later-rules";

/** Keeps a review on rules that have been replaced for its date. It is a departure, which the committee must approve. */
export const waiveRuleChange = command({
  name: "waive-rule-change",
  permission: "prepare",
  input: OnRevision.extend({ changeId: identifier, reason }),
  async prepare(input, context) {
    const review = await loadForChange(context, input);
    const { laterRules: later, manifest, rulebook } = review;
    if (later?.changeId !== input.changeId)
      throw new Refusal("conflict", "That is not the latest change of rules that this review lacks.");
    if (later.waiver) throw new Refusal("conflict", "That change of rules has been waived already.");
    const waiver: Answer = {
      id: randomUUID(),
      kind: "waiver",
      subject: waiverSubject(later.changeId),
      title: `change of rules “${later.title}”`,
      clause: rulebook.cites.determination,
      company: null,
      companyName: null,
      reason: input.reason,
      ...signedBy(context.actor, context.workspace.now()),
    };
    const event: LogEvent = {
      action: "waive-rule-change",
      summary: `Waived the ${waiver.title}, and kept the review on the earlier rules`,
      clause: waiver.clause,
      reason: input.reason,
      before: describeLaterRules(later),
      after: "Waived",
      details: { decision: waiver.id, change: later.changeId },
    };
    return reviseReview(context, review, {
      decisions: [...manifest.decisions.filter((decision) => !waivesRules(decision)), waiver],
      events: () => [event],
    });
  },
});
