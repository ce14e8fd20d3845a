import type { EventCase } from "../event-case";
import { removeLine } from "../vacancy";

/**
 * Deletes the event's line when the underlying index does, on its day and at its price. Returns false, having
 * done nothing, if that index does not hold the line or a ruling sets other terms.
 */
export async function followDeletion(c: EventCase, clause: string): Promise<boolean> {
  const { parent, event } = c;
  const deletion = parent?.changeTo(event.id, "delete");
  if (!parent || c.terms || !(deletion ?? parent.held.has(event.id))) return false;
  const line = c.schedule(deletion?.effective ?? parent.due);
  if (!line) return true;
  c.because({
    kind: "follows",
    clause: c.rules.removal.clauses.underlying,
    index: parent.rulebook.name,
    acts: deletion !== undefined,
  });
  if (deletion?.move.kind !== "delete") return true;
  c.follows = parent.rulebook.id;
  await removeLine(c, line, clause, deletion.move.price);
  return true;
}
