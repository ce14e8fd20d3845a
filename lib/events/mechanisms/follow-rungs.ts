import { EventCase } from "../event-case";
import { deleteLine, fillVacancy } from "../vacancy";

/** A member that a rung above has taken leaves this one on the same day, and its place is filled in turn. */
export function followRungs(c: EventCase): void {
  const { below } = c.rulebook;
  if (!below) return;
  for (const rung of c.above) {
    const added = rung.changes.flatMap(({ move }) => (move.kind === "add" ? move.line.id : []));
    // The rung's review may have taken in what the event would have done to its lines, and so left no change to follow.
    const absorbed = c.carrying ? (rung.review?.events?.afterwards?.changes ?? []) : [];
    const isTaken = (id: string): boolean =>
      added.includes(id) || absorbed.some((change) => change.id === id && change.about === c.known.title);
    for (const line of [...c.held.values()].filter(({ id }) => rung.held.has(id) && isTaken(id))) {
      c.because({ kind: "moves-up", clause: below.clause, name: line.name, other: rung.rulebook.name });
      c.follows = rung.rulebook.id;
      deleteLine(c, line, below.clause);
      if (![...c.held.values()].some(({ company }) => company === line.company))
        fillVacancy(c, below.clause, line);
    }
  }
}
