import type { Context } from "../../governance/command";
import { waitsFor } from "../../governance/committees/waits-for";
import type { Proposal } from "../../governance/events/proposal";
import { recordReads } from "../../governance/reviews/embargo";
import { daysOf } from "../../governance/routine/work-out-together";
import type { CalendarDate } from "../../market/calendar-date";
import { groupBy } from "../../market/group-by";
import { EVENT_FIELDS, type MarketEvent } from "../../market/market-event";
import type { Clause } from "../../rulebook/rulebook";
import { eventFacts, eventFieldName, explainChange } from "../../wording/explain-event";
import { day, lowerFirst } from "../../wording/format";
import { openProposals } from "./open-proposals";

/** A proposal in a few words, for a table of many. */
export interface TreatmentRow {
  id: string;
  eventId: number;
  series: string;
  hash: string;
  title: string;
  /** The line and the terms as they were recorded, which is what a source can be checked against. */
  terms: string;
  effective: CalendarDate | null;
  /** The day for its notice has passed. */
  late: boolean;
  /** A change that is the same in several indices is given once. */
  changes: { text: string; clause: string; indices: string[] }[];
  clauses: Record<string, Clause>;
}

export function treatmentRow(proposal: Proposal): TreatmentRow {
  const { id, event, series, hash, indices, rulebooks, today } = proposal;
  const [effective = null] = daysOf(proposal);
  const all = indices.flatMap(({ name: index, changes }) =>
    changes.map((change) => {
      const named = event.title.endsWith(`: ${change.name}`)
        ? explainChange(change)
        : `${change.name}: ${lowerFirst(explainChange(change))}`;
      const text = change.effective === effective ? named : `${named}, on ${day(change.effective)}`;
      return { text, clause: change.clause, index };
    }),
  );
  const changes = [...groupBy(all, ({ text, clause }) => `${clause} ${text}`).values()].map((same) => ({
    text: same[0]?.text ?? "",
    clause: same[0]?.clause ?? "",
    indices: [...new Set(same.map(({ index }) => index))],
  }));
  const cited = new Set(changes.map(({ clause }) => clause));
  return {
    ...{ id, series, hash, effective, changes, eventId: event.id, title: event.title },
    terms: termsOf(event.facts, effective),
    late: indices.some(({ notice }) => notice && notice.by < today),
    clauses: Object.fromEntries(
      rulebooks.flatMap(({ clauses }) => Object.entries(clauses).filter(([clause]) => cited.has(clause))),
    ),
  };
}

/** A type that takes more than this many optional fields uses them to describe a line, which the event's page shows. */
const FEW_TERMS = 4;

function termsOf(facts: MarketEvent, effective: CalendarDate | null): string {
  if (facts.type === "quarterly_update") return "";
  const { needs, takes } = EVENT_FIELDS[facts.type];
  const names = [
    ...(facts.date === effective ? [] : ["date" as const]),
    ...needs,
    ...(takes.length > FEW_TERMS ? [] : takes),
  ].map((field) => eventFieldName(facts.type, field));
  const terms = eventFacts(facts).flatMap(([name, value]) =>
    names.includes(name) ? `${name}: ${value}` : [],
  );
  return [facts.id, ...terms].join(" · ");
}

export interface BallotRow extends TreatmentRow {
  motionId: string;
  /** What a manager decided, if anything, and why. */
  decision: { title: string; reason: string; departs: boolean } | null;
  note: string | null;
}

/** The treatments on which this person has yet to vote, the earliest first. */
export async function awaitingVote(context: Context): Promise<BallotRow[]> {
  const rows = (await openProposals(context)).others.flatMap(({ proposal }): BallotRow | [] => {
    const { stage, motion, decision, departs } = proposal;
    if (stage !== "in-committee" || !motion || waitsFor(motion, context.actor) !== "vote") return [];
    return {
      ...treatmentRow(proposal),
      motionId: motion.id,
      decision: decision && { title: decision.title, reason: decision.reason, departs },
      note: motion.note,
    };
  });
  await recordReads(context, rows, "Read it among those that await a vote");
  return rows.sort((a, b) => (a.effective ?? "").localeCompare(b.effective ?? "") || a.eventId - b.eventId);
}
