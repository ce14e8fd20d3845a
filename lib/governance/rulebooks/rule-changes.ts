import type { Queries } from "../../db/database";
import { monthsAfter, type CalendarDate } from "../../market/calendar-date";
import { countryName } from "../../market/country";
import { statusOf } from "../../rulebook/geography";
import type { Rulebook } from "../../rulebook/rulebook";
import { counted, day } from "../../wording/format";
import { readCommittee, sitsOn, whyNotSit, type Committee } from "../committees/committee";
import { Refusal } from "../refusal";
import type { Actor } from "../roles";

export type ChangeState = "proposed" | "approved" | "rejected" | "withdrawn";

export interface RuleChange {
  id: string;
  indexId: string;
  title: string;
  rationale: string;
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
  ballots: {
    voter: { id: string; name: string };
    choice: string;
    comment: string | null;
    at: string;
    counts: boolean;
  }[];
}

export async function readRuleChange(db: Queries, id: string): Promise<RuleChange> {
  const change = await db.ruleChange.findUnique({
    where: { id },
    include: { proposer: true, ballots: { orderBy: { at: "asc" }, include: { voter: true } } },
  });
  if (!change) throw new Refusal("not-found", "There is no such proposal.");
  const { indexId, title, rationale, effectiveOn, effectHash, effectReviewId, proposer, state } = change;
  const committee = await readCommittee(db, change.series);
  return {
    ...{ id, indexId, title, rationale, effectiveOn, effectHash, effectReviewId, committee },
    state: state as ChangeState,
    proposer: { id: proposer.id, name: proposer.name },
    proposedAt: change.proposedAt.toISOString(),
    from: JSON.parse(change.fromRules) as Rulebook,
    to: JSON.parse(change.toRules) as Rulebook,
    consulted: (await db.remark.count({ where: { subjectId: id } })) > 0,
    ballots: change.ballots.map(({ voter, choice, comment, at }) => ({
      voter: { id: voter.id, name: voter.name },
      choice,
      comment,
      at: at.toISOString(),
      counts: state !== "proposed" || (voter.active && sitsOn(committee, voter)),
    })),
  };
}

export function whyNotBallot(
  { state, committee, proposer, consulted, ballots }: RuleChange,
  actor: Actor,
): string | null {
  if (state !== "proposed") return `The proposal has been ${state}.`;
  if (proposer.id === actor.id) return "You proposed this change, so you cannot vote on it.";
  if (ballots.some(({ voter }) => voter.id === actor.id)) return "You have voted on this proposal.";
  return whyNotSit(committee, actor) ?? (consulted ? null : "The consultation must be recorded first.");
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
  db: Queries,
  change: Pick<RuleChange, "from" | "to" | "effectiveOn" | "indexId">,
  today: CalendarDate,
): Promise<string | null> {
  if (change.effectiveOn < today) return "A change of rules cannot take effect in the past.";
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
