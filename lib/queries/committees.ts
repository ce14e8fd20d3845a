import { readCommittee, seriesOf, type Committee } from "../governance/committees/committee";
import { listedRulebooks } from "../governance/rulebooks/current-rulebook";
import type { Workspace } from "../governance/workspace";
import { monthsAfter, type CalendarDate } from "../market/calendar-date";
import { groupBy } from "../market/group-by";
import { dateIn } from "../market/time-zone";

export interface CommitteeRow extends Committee {
  today: CalendarDate;
  indices: { id: string; name: string }[];
  lastRuleReview: { at: string; findings: string } | null;
  /** A year after the last one, or after the series' first review was opened or index brought in. Null before that. */
  ruleReviewDue: CalendarDate | null;
}

export async function listCommittees(workspace: Workspace): Promise<CommitteeRow[]> {
  const { db } = workspace;
  const rows: CommitteeRow[] = [];
  for (const [series, rulebooks] of groupBy(await listedRulebooks(workspace), seriesOf)) {
    const last = await db.ruleReview.findFirst({ where: { series }, orderBy: { at: "desc" } });
    const [begun] = [
      (await db.indexOpening.findFirst({ where: { series }, orderBy: { seq: "asc" } }))?.at ?? [],
      (await db.review.findFirst({ where: { series }, orderBy: { openedAt: "asc" } }))?.openedAt ?? [],
    ]
      .flat()
      .sort((a, b) => a.getTime() - b.getTime());
    const from = last?.at ?? begun;
    const zone = rulebooks[0]?.zone ?? "UTC";
    rows.push({
      today: dateIn(zone, workspace.now()),
      ...(await readCommittee(db, series)),
      indices: rulebooks.map(({ id, name }) => ({ id, name })),
      lastRuleReview: last && { at: last.at.toISOString(), findings: last.findings },
      ruleReviewDue: from ? monthsAfter(dateIn(zone, from), 12) : null,
    });
  }
  return rows;
}
