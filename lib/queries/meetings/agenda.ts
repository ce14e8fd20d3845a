import type { Context } from "../../governance/command";
import { isInsider, seriesOf } from "../../governance/committees/committee";
import { eventOfTreatment } from "../../governance/events/stored-event";
import { readMeeting, type Meeting } from "../../governance/committees/meeting";
import type { Motion } from "../../governance/committees/motion";
import { currentMotions } from "../../governance/committees/subjects";
import { Refusal } from "../../governance/refusal";
import { checklist, type ChecklistItem } from "../../governance/reviews/checklist";
import { admits, recordRead } from "../../governance/reviews/embargo";
import { loadReview, type Review } from "../../governance/reviews/load-review";
import {
  overridesIn,
  rulingsIn,
  type OverrideDecision,
  type RulingDecision,
} from "../../governance/reviews/manifest";
import { OPEN_STATES } from "../../governance/reviews/standing";
import { describeLaterRules } from "../../governance/rulebooks/later-rules";
import type { RuleChange } from "../../governance/rulebooks/rule-changes";
import { OVERRIDE_LABELS } from "../../wording/explain-verdict";
import { monthName } from "../../wording/format";
import { hasBoundaries } from "../analysis/close-calls";
import { listRuleChanges } from "../rule-changes";

/** `key` names an item in the address, so that the meeting keeps its place when the agenda changes. */
export type AgendaItem = { key: string; title: string; about: string } & (
  | { kind: "attendance" | "minutes" }
  | { kind: "summary" | "vote"; review: Review }
  | { kind: "decision"; review: Review; decision: OverrideDecision | RulingDecision }
  | { kind: "findings"; review: Review; items: ChecklistItem[] }
  | { kind: "motion"; motion: Motion; eventId: number | null }
  | { kind: "rule-change"; change: RuleChange }
);

/** A meeting's business is under embargo, so only its series' insiders may open it. */
export async function openMeeting({ workspace, actor }: Context, id: number): Promise<Meeting> {
  const meeting = await readMeeting(workspace.db, id);
  if (!isInsider(meeting.committee, actor))
    throw new Refusal("forbidden", `This is for the committee of ${meeting.series}.`);
  return meeting;
}

/** Only what needs judgement: a change that the rules made alone is in its review's summary, and has no item. */
export async function agendaOf(context: Context, { series }: Meeting): Promise<AgendaItem[]> {
  const { workspace } = context;
  const items: AgendaItem[] = [
    { key: "attendance", kind: "attendance", title: "Who is present", about: series },
  ];
  for (const { id } of await workspace.db.review.findMany({
    where: { series, state: { in: OPEN_STATES } },
    orderBy: { openedAt: "asc" },
  })) {
    const review = await loadReview(workspace, id);
    await recordRead(context, review, "Opened it in a meeting");
    const {
      rulebook,
      result,
      manifest: { decisions },
    } = review;
    const on = { review, about: `${rulebook.name}, ${monthName(review.month)}` };
    const findings = checklist(result, rulebook, decisions).filter(({ kind }) => kind !== "acceptance");
    const { laterRules } = review;
    if (laterRules?.waiver)
      findings.unshift({
        ...laterRules.waiver,
        detail: describeLaterRules(laterRules),
        answer: laterRules.waiver,
      });
    items.push(
      {
        key: id,
        kind: "summary",
        title: hasBoundaries(rulebook) ? "The changes and the close calls" : "The changes",
        ...on,
      },
      ...[...overridesIn(decisions), ...rulingsIn(decisions)].map((decision): AgendaItem => ({
        key: decision.id,
        kind: "decision",
        decision,
        ...on,
        title:
          decision.kind === "override"
            ? `${OVERRIDE_LABELS[decision.action].done}: ${decision.companyName}`
            : decision.title,
      })),
      ...(findings.length > 0
        ? [
            {
              key: `${id}-findings`,
              kind: "findings",
              title: "Warnings about the data",
              items: findings,
              ...on,
            } as const,
          ]
        : []),
      { key: `${id}-vote`, kind: "vote", title: "The vote", ...on },
    );
  }
  const between = { series, outcome: null, kind: { notIn: ["review", "rule-change"] } };
  for (const motion of await currentMotions(workspace, between))
    if (await admits(context, motion, "Opened it in a meeting"))
      items.push({
        key: motion.id,
        kind: "motion",
        motion,
        eventId: eventOfTreatment(motion.subjectId),
        title: motion.title,
        about: "Between reviews",
      });
  for (const change of await listRuleChanges(workspace, { state: "proposed" }))
    if (seriesOf(change.from) === series)
      items.push({
        key: change.id,
        kind: "rule-change",
        change,
        title: change.title,
        about: `Rules of ${change.from.name}`,
      });
  return [...items, { key: "minutes", kind: "minutes", title: "Minutes", about: series }];
}
