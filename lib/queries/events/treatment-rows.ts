import type { Context } from "../../governance/command";
import { waitsFor } from "../../governance/committees/waits-for";
import type { Proposal } from "../../governance/events/proposal";
import { recordReads } from "../../governance/reviews/embargo";
import { daysOf } from "../../governance/routine/work-out-together";
import type { CalendarDate } from "../../market/calendar-date";
import { groupBy } from "../../market/group-by";
import type { Clause } from "../../rulebook/rulebook";
import { explainChange } from "../../wording/explain-event";
import { day, lowerFirst } from "../../wording/format";
import { openProposals } from "./open-proposals";

/** A proposal in a few words, for a table of many. */
export interface TreatmentRow {
  id: string;
  eventId: number;
  series: string;
  hash: string;
  title: string;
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
    late: indices.some(({ notice }) => notice && notice.by < today),
    clauses: Object.fromEntries(
      rulebooks.flatMap(({ clauses }) => Object.entries(clauses).filter(([clause]) => cited.has(clause))),
    ),
  };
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
