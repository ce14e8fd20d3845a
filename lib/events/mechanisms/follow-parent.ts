import type { HeldLine } from "../../market/composition";
import { findScreen } from "../../rulebook/find-screen";
import type { Rulebook } from "../../rulebook/rulebook";
import type { EventCase } from "../event-case";
import { removeLine } from "../vacancy";

/**
 * Deletes the event's line if the underlying index has, at its price. Returns false, having done nothing, if that
 * index did not hold the line or a ruling sets other terms.
 */
export function followDeletion(c: EventCase, clause: string): boolean {
  const { parent, event } = c;
  const deletion = parent?.changeTo(event.id, "delete");
  if (!parent || c.terms || !(deletion ?? parent.held.has(event.id))) return false;
  const line = c.held.get(event.id);
  if (line && deletion?.move.kind === "delete") follow(c, line, clause, deletion.move.price);
  else if (line) because(c, false);
  return true;
}

/** Whatever else the event has taken out of the underlying index leaves this one on the same day. */
export function followOtherDeletions(c: EventCase): void {
  const { parent, rulebook } = c;
  if (!parent || c.terms || rulebook.fedBy?.index !== parent.rulebook.id) return;
  const since = c.carrying ? (c.review?.result.dates.cutOff ?? "") : c.effective;
  for (const { move, effective } of parent.changes) {
    const line =
      move.kind === "delete" && effective >= since && !parent.held.has(move.id) && c.held.get(move.id);
    if (line && needsUnderlying(rulebook, line))
      follow(c, line, c.rules.removal.clauses.underlying, c.carrying ? undefined : move.price);
  }
}

export function needsUnderlying(rulebook: Rulebook, line: HeldLine): boolean {
  const excepted = rulebook.valuation?.exceptions?.some(({ isin }) => isin === line.isin);
  return findScreen(rulebook, "underlying-index") !== undefined && !excepted;
}

export function follow(c: EventCase, line: HeldLine, clause: string, price?: string): void {
  if (!c.reasons.some(({ kind }) => kind === "follows")) because(c, true);
  if (c.parent?.changeTo(line.id, "delete")) c.follows = c.parent.rulebook.id;
  removeLine(c, line, clause, price);
}

function because(c: EventCase, acts: boolean): void {
  const clause = c.rules.removal.clauses.underlying;
  c.because({ kind: "follows", clause, index: c.parent?.rulebook.name ?? "", acts });
}
