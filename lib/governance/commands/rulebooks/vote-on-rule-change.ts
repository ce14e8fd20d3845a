import { z } from "zod";
import type { Queries } from "../../../db/database";
import { dateOf } from "../../../market/calendar-date";
import { diffRulebooks } from "../../../rulebook/diff-rulebooks";
import { day } from "../../../wording/format";
import { command } from "../../command";
import { identifier, reason, storableText } from "../../fields";
import { publishNotice } from "../../messages/publish-notice";
import { refuseIf } from "../../refusal";
import {
  readRuleChange,
  reclassified,
  whyNotBallot,
  whyTooSoon,
  type ChangeState,
  type RuleChange,
} from "../../rulebooks/rule-changes";

/** A change of rules needs the higher quorum, and one rejection ends it. */
export const voteOnRuleChange = command({
  name: "vote-on-rule-change",
  permission: "vote",
  input: z.discriminatedUnion("choice", [
    z.object({
      changeId: identifier,
      choice: z.enum(["approve", "abstain"]),
      comment: storableText(4000).optional(),
    }),
    z.object({ changeId: identifier, choice: z.literal("reject"), comment: reason }),
  ]),
  prepare({ changeId, choice, comment }, { actor }) {
    return async (tx, now) => {
      const change = await readRuleChange(tx, changeId);
      refuseIf(whyNotBallot(change, actor));
      if (choice === "approve") refuseIf(await whyTooSoon(tx, change, dateOf(now)));
      await tx.ballot.create({
        data: { changeId, voterId: actor.id, choice, comment: comment || null, at: now },
      });

      const approvals =
        change.ballots.filter((ballot) => ballot.choice === "approve" && ballot.counts).length +
        Number(choice === "approve");
      const needed = change.committee.higherQuorum;
      const state: ChangeState =
        choice === "reject"
          ? "rejected"
          : choice === "approve" && approvals >= needed
            ? "approved"
            : "proposed";
      await tx.ruleChange.update({ where: { id: changeId }, data: { state } });
      if (state === "approved") await announce(tx, change, now);
      const verb = { approve: "Approved", reject: "Rejected", abstain: "Abstained on" }[choice];
      const summary = `${verb} the rule change “${change.title}”${choice === "approve" ? ` (approval ${approvals}; ${needed} needed)` : ""}`;
      const after =
        state === "approved"
          ? `Approved, from ${day(change.effectiveOn)}`
          : state === "rejected"
            ? "Rejected"
            : "Proposed";
      return {
        events: [
          {
            action: "vote-on-rule-change",
            summary,
            indexId: change.indexId,
            reason: comment || null,
            before: "Proposed",
            after,
            details: { change: changeId, choice },
          },
        ],
        response: { state },
      };
    };
  },
});

async function announce(tx: Queries, change: RuleChange, now: Date): Promise<void> {
  const { indexId, title, rationale, effectiveOn, from, to } = change;
  const settings = diffRulebooks(from, to).map(
    (setting) => `${setting.path}: from ${setting.from ?? "none"} to ${setting.to ?? "none"}`,
  );
  const body = [
    `It applies to reviews that take effect on or after ${day(effectiveOn)}.`,
    rationale,
    settings.join("\n"),
  ].join("\n\n");
  await publishNotice(tx, { indexId, kind: "rule-change", title: `${from.name}: ${title}`, body }, now);
  await tx.watchedCountry.deleteMany({ where: { indexId, country: { in: reclassified(change) } } });
}
