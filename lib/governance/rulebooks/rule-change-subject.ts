import { watchFrom } from "../events/watch";
import type { Queries } from "../../db/database";
import type { LogEvent } from "../../ledger/append";
import { effectiveDate } from "../../rulebook/review-calendar";
import { day, monthName } from "../../wording/format";
import { carryMotion, type Motion } from "../committees/motion";
import type { Subject } from "../committees/subject";
import { tally } from "../committees/tally";
import { refuseIf } from "../refusal";
import { latestRelease } from "../reviews/releases";
import type { Workspace } from "../workspace";
import { readRuleChange, reclassified, whyTooSoon, type RuleChange } from "./rule-changes";
import { publishNotices } from "../notices/publish-notices";
import { ruleChangeNotice } from "./rule-notices";

export async function ruleChangeSubject(workspace: Workspace, { id }: Motion): Promise<Subject> {
  const { title, from, motion } = await readRuleChange(workspace.db, id);
  return {
    terms: { title: `${from.name}: ${title}`, obstacle: motion.obstacle },
    logged: `the rule change “${title}”`,
    mailed: `${from.name}: a change of rules`,
    async follow(tx, { entry, choice }, now) {
      const change = await readRuleChange(tx, id);
      const { outcome } = change.motion;
      if (outcome) await tx.ruleChange.update({ where: { id }, data: { state: outcome } });
      const after = outcome === "rejected" ? "Rejected" : outcome ? "Withdrawn" : "Proposed";
      const own = { ...entry, before: "Proposed", after };
      if (!choice)
        return [outcome ? { ...own, action: "withdraw-rule-change", details: { change: id } } : entry];
      const vote: LogEvent = { ...own, action: "vote-on-rule-change", details: { change: id, choice } };
      if (choice !== "approve") return [vote];
      refuseIf(await whyTooSoon(workspace, tx, change));
      return tally(change.motion).met ? [vote, await adoptRuleChange(tx, change, now)] : [vote];
    },
  };
}

/** Its release: carries its motion, puts the new rules in force from their date, and gives notice. */
export async function adoptRuleChange(tx: Queries, change: RuleChange, now: Date): Promise<LogEvent> {
  const { id, indexId, effectiveOn, motion } = change;
  const { approvers, needed } = await carryMotion(tx, motion.subjectId, motion.hash, now);
  await tx.ruleChange.update({ where: { id }, data: { state: "approved" } });
  await watchFrom(tx, effectiveOn);
  await publishNotices(tx, [await ruleChangeNotice(tx, change)], now);
  const early = await latestRelease(tx, indexId);
  if (early && effectiveDate(early.month, change.from.calendar) >= effectiveOn) {
    const title = `Amend the ${monthName(early.month)} review, or record why it stands: it was released without “${change.title}”, which applies to it`;
    await tx.followUp.create({ data: { id, indexId, title, createdAt: now } });
  }
  await tx.watchedCountry.deleteMany({ where: { indexId, country: { in: reclassified(change) } } });
  return {
    action: "release-rule-change",
    summary: `Released the rule change “${change.title}”`,
    indexId,
    before: "Proposed",
    after: `Approved, from ${day(effectiveOn)}`,
    details: { change: id, approvedBy: approvers, quorum: needed },
  };
}
