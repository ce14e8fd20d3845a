import type { HeldLine } from "../../market/composition";
import { isReviewMonth, reviewDates } from "../../rulebook/review-calendar";
import { capBasis } from "../../rulebook/weight-basis";
import type { Course, EventCase } from "../event-case";
import { offsetRights } from "../hold-weights";
import { hasTaken } from "../index-state";

/** A split, consolidation, scrip or rights issue, or a repayment of capital. */
export function* corporateAction(c: EventCase): Course {
  const line = yield* c.on(c.event.date);
  if (line) adjustOnExDate(c, line, c.rules.clauses.actions);
}

/** Returns whether the price was adjusted. */
export function adjustOnExDate(c: EventCase, line: HeldLine, clause: string): boolean {
  const action = c.market.history(line.id).actions.find(({ event }) => event.id === c.known.id);
  if (!action) return false;
  const { id, type, ratio, amount, exDate, announcedOn, close = line.price } = action;
  if (c.review && hasTaken(c.review, action)) {
    c.move({ kind: "action", id, type, close, ratio, amount, priceOnly: true }, clause);
    return true;
  }
  if (action.lapsed && amount !== undefined) {
    c.because({ kind: type === "rights" ? "rights-lapse" : "worthless", clause, amount, close });
    return false;
  }
  c.move({ kind: "action", id, type, close, ratio, amount }, clause);
  if (type === "rights") offsetRights(c, line, close, c.rulebook.cites.weights);

  const { capping } = c.rulebook;
  const month = exDate.slice(0, 7);
  const dates = isReviewMonth(c.rulebook, month) ? reviewDates(c.rulebook, month) : null;
  if (
    capping &&
    capBasis(c.rulebook) &&
    dates?.capping &&
    exDate > dates.capping &&
    exDate <= dates.effective
  )
    c.because(
      announcedOn <= dates.capping
        ? { kind: "in-time", clause: capping.clauses.actions }
        : { kind: "too-late", clause: capping.clauses.lateActions },
    );
  return true;
}
