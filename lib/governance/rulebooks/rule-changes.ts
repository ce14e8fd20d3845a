import type { Queries } from "../../db/database";
import { monthsAfter, type CalendarDate } from "../../market/calendar-date";
import { countryName } from "../../market/country";
import { diffRulebooks } from "../../rulebook/diff-rulebooks";
import { statusOf } from "../../rulebook/geography";
import type { Rulebook } from "../../rulebook/rulebook";
import { counted, day } from "../../wording/format";
import type { Committee } from "../committees/committee";
import { readMotion, type Motion } from "../committees/motion";
import { Refusal } from "../refusal";
import type { Workspace } from "../workspace";
import { currentRulebook, listedRulebooks } from "./current-rulebook";
import { todayOfIndex } from "./today";

export type ChangeState = "proposed" | "approved" | "rejected" | "withdrawn";

export interface RuleChange {
  id: string;
  indexId: string;
  title: string;
  rationale: string;
  /** For the notice. The rationale is for the committee. */
  statement: string | null;
  state: ChangeState;
  effectiveOn: CalendarDate;
  proposer: { id: string; name: string };
  proposedAt: string;
  from: Rulebook;
  to: Rulebook;
  /** The blob of its effect on a review, and which review that was. */
  effectHash: string | null;
  effectReviewId: string | null;
  committee: Committee;
  consulted: boolean;
  motion: Motion;
}

export async function readRuleChange(db: Queries, id: string): Promise<RuleChange> {
  const change = await db.ruleChange.findUnique({ where: { id } });
  if (!change) throw new Refusal("not-found", "There is no such proposal.");
  const { indexId, title, rationale, effectiveOn, effectHash, effectReviewId, state } = change;
  const motion = await readMotion(db, id);
  const consulted = (await db.remark.count({ where: { subjectId: id } })) > 0;
  return {
    ...{ id, indexId, title, rationale, effectiveOn, effectHash, effectReviewId, consulted },
    committee: motion.committee,
    statement: change.statement,
    state: state as ChangeState,
    proposer: motion.by,
    proposedAt: change.proposedAt.toISOString(),
    from: JSON.parse(change.fromRules) as Rulebook,
    to: JSON.parse(change.toRules) as Rulebook,
    motion: { ...motion, obstacle: consulted ? null : "The consultation must be recorded first." },
  };
}

/**
 * A proposal takes up the subject of one that was rejected or withdrawn if it touches any of the same settings or
 * countries, and no change has been adopted in between. Whoever stood aside from that one then stays aside.
 */
export async function subjectTakenUp(
  db: Queries,
  proposed: Pick<RuleChange, "from" | "to" | "indexId">,
): Promise<string | null> {
  const touched = (change: Pick<RuleChange, "from" | "to">): string[] => [
    ...reclassified(change),
    ...diffRulebooks(change.from, change.to).flatMap(({ path }) =>
      path.startsWith("classification") ? [] : path,
    ),
  ];
  const own = touched(proposed);
  const where = { indexId: proposed.indexId };
  for (const { id, state } of await db.ruleChange.findMany({ where, orderBy: { number: "desc" } })) {
    if (state === "approved") break;
    const earlier = await readRuleChange(db, id);
    if (touched(earlier).some((key) => own.includes(key))) return earlier.motion.subjectId;
  }
  return null;
}

/** The countries whose classification a change would alter. */
export function reclassified({ from, to }: Pick<RuleChange, "from" | "to">): string[] {
  const countries = new Set(
    [from, to].flatMap(({ classification }) => Object.values(classification ?? {}).flat()),
  );
  return [...countries].filter((country) => statusOf(from, country) !== statusOf(to, country)).sort();
}

/** Checked when it is proposed and again at each approval, because notice runs from the day that it is approved. */
export async function whyTooSoon(
  workspace: Workspace,
  db: Queries,
  change: Pick<RuleChange, "from" | "to" | "effectiveOn" | "indexId">,
): Promise<string | null> {
  const today = await todayOfIndex({ ...workspace, db }, change.indexId);
  if (change.effectiveOn < today) return "A change of rules cannot take effect in the past.";
  if (change.to.retired) return whyNeeded({ ...workspace, db }, change);
  const rule = change.from.reclassification;
  const countries = reclassified(change);
  if (!rule || countries.length === 0) return null;
  const watched = await db.watchedCountry.findMany({ where: { indexId: change.indexId } });
  const unwatched = countries.find((country) => !watched.some((entry) => entry.country === country));
  if (unwatched)
    return `Rule ${rule.clause} puts a country on the watch list before it is reclassified, and ${countryName(unwatched)} is not on it.`;
  const astray = watched.find(
    ({ country, towards }) =>
      countries.includes(country) && towards !== (statusOf(change.to, country) ?? "unclassified"),
  );
  if (astray)
    return `Rule ${rule.clause} needs notice of this very move, and ${countryName(astray.country)} is on the watch list for a move to another status.`;
  const earliest = monthsAfter(today, rule.noticeMonths);
  return change.effectiveOn < earliest
    ? `Rule ${rule.clause} gives ${counted(rule.noticeMonths, "month")}' notice, so it cannot take effect before ${day(earliest)}.`
    : null;
}

/** An index cannot be retired while a listed one that outlasts it is drawn from it. */
async function whyNeeded(
  workspace: Parameters<typeof listedRulebooks>[0],
  { indexId, effectiveOn }: Pick<RuleChange, "indexId" | "effectiveOn">,
): Promise<string | null> {
  for (const { id, name } of await listedRulebooks(workspace)) {
    const { fedBy, below, retired } = await currentRulebook(workspace, id, effectiveOn);
    if (!retired && [fedBy?.index, below?.index].includes(indexId))
      return `${name} is drawn from this index. Retire or hide that one first.`;
  }
  return null;
}
