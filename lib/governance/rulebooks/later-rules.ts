import { LRUCache } from "lru-cache";
import type { Queries } from "../../db/database";
import type { CalendarDate } from "../../market/calendar-date";
import { diffRulebooks } from "../../rulebook/diff-rulebooks";
import { isReviewMonth } from "../../rulebook/review-calendar";
import type { Rulebook } from "../../rulebook/rulebook";
import { day } from "../../wording/format";
import type { Revision } from "../reviews/revision";
import { isAnswer, type Answer, type Decision } from "../reviews/manifest";

/** An approved change of rules that applies to a review, which was worked out without it. */
export interface LaterRules {
  /** The last such change. */
  changeId: string;
  title: string;
  effectiveOn: CalendarDate;
  /** False if the new rules hold no review in its month. */
  adoptable: boolean;
  waiver: Answer | null;
}

const WAIVED = "later-rules:";

/** A waiver names one change, so a further change needs another. */
export const waiverSubject = (changeId: string): string => WAIVED + changeId;

export function waivesRules(decision: Decision): boolean {
  return decision.kind === "waiver" && decision.subject.startsWith(WAIVED);
}

// Keyed by things that never change: a stored rulebook, and approved changes.
const verdicts = new LRUCache<string, { differs: boolean; adoptable: boolean }>({ max: 200 });

/** Only what a committee changed counts. A new assumption, or an upgrade's edit to a file, does not hold a review up. */
export async function laterRulesOf(
  db: Queries,
  { manifest, rulebook, result }: Revision,
): Promise<LaterRules | null> {
  const where = {
    indexId: manifest.indexId,
    state: "approved",
    effectiveOn: { lte: result.dates.effective },
  };
  const select = { id: true, title: true, effectiveOn: true };
  const last = await db.ruleChange.findFirst({ where, select, orderBy: { number: "desc" } });
  if (!last) return null;

  const key = [manifest.rulebook, manifest.month, last.id].join();
  let verdict = verdicts.get(key);
  if (!verdict) {
    const changes = (await db.ruleChange.findMany({ where, orderBy: { number: "asc" } })).map((change) => ({
      from: JSON.parse(change.fromRules) as Rulebook,
      to: JSON.parse(change.toRules) as Rulebook,
    }));
    const touched = new Set(
      changes.flatMap(({ from, to }) => diffRulebooks(from, to)).map(({ path }) => path),
    );
    const due = changes.at(-1)?.to ?? rulebook;
    verdict = {
      differs: diffRulebooks(rulebook, due).some(({ path }) => touched.has(path)),
      adoptable: !due.retired && isReviewMonth(due, manifest.month),
    };
    verdicts.set(key, verdict);
  }
  if (!verdict.differs) return null;
  const { id: changeId, title, effectiveOn } = last;
  const waiver = manifest.decisions
    .filter(isAnswer)
    .find(({ subject }) => subject === waiverSubject(changeId));
  return { changeId, title, effectiveOn, adoptable: verdict.adoptable, waiver: waiver ?? null };
}

export function describeLaterRules({ title, effectiveOn, adoptable }: LaterRules): string {
  return `The change of rules “${title}” applies from ${day(effectiveOn)}, and ${adoptable ? "this review was worked out without it" : "leaves no review in this month"}.`;
}

/** Why a review can be neither submitted, voted on nor published. */
export function whyRulesReplaced(later: LaterRules | null): string | null {
  if (!later || later.waiver) return null;
  return `${describeLaterRules(later)} An index manager must ${later.adoptable ? "move it to the new rules" : "discard the review"}, or waive them with a reason.`;
}
