import { carryOver } from "../events/carry-over";
import type { EventCase } from "../events/event-case";
import {
  hasTaken,
  makeMove,
  putInForce,
  setReserves,
  type DeterminedReview,
  type IndexState,
} from "../events/index-state";
import { followOtherDeletions } from "../events/mechanisms/follow-parent";
import { followRungs } from "../events/mechanisms/follow-rungs";
import type { CalendarDate } from "../market/calendar-date";
import type { Move } from "../market/composition";
import type { Occasion } from "./agenda";
import { stepsOf, type EventStep } from "./index-record";

export interface Advanced {
  /** What an event that is being worked out has just done. Its reasons are in its case. */
  steps: EventStep[];
  /** The day that it waits for next. */
  next?: CalendarDate;
}

/** Takes an index through one occasion. The dashboard, the back-test and the command line all move it by this alone. */
export function advance(state: IndexState, occasion: Occasion): Advanced {
  switch (occasion.kind) {
    case "review":
      putInForce(state, occasion.review);
      return { steps: [] };
    case "settled": {
      const step = besideReview(occasion.step, state.review);
      const { effective, event, eventId } = occasion.step;
      for (const move of step?.moves ?? []) makeMove(state, { effective, move, event, eventId });
      if (step?.reserve) setReserves(state, step.reserve);
      return { steps: [] };
    }
    case "carry-over":
      return watching(occasion.of, () => void carryOver(occasion.of));
    case "follow":
      return watching(occasion.of, () => {
        occasion.of.effective = occasion.day;
        followOtherDeletions(occasion.of);
        followRungs(occasion.of);
      });
    case "event":
      return watching(occasion.of, () => occasion.course.next());
  }
}

/**
 * A step as it applies under the review in force. A review of the same day may have an action's new shares, which must
 * not be multiplied again, and its figures are newer than any from before its cut-off.
 */
export function besideReview(step: EventStep, review: DeterminedReview | undefined): EventStep | null {
  const sameDay = review?.result.dates.effective === step.effective ? review : undefined;
  if (!review || (step.afterReview && step.afterReview !== sameDay?.result.review)) return null;
  if (sameDay && step.dated?.isFigure && step.dated.on <= sameDay.result.dates.cutOff)
    return { ...step, moves: step.moves.filter(({ kind }) => kind !== "update") };
  if (!step.dated?.isAction) return step;
  const moves = step.moves.map((move): Move => {
    if (move.kind !== "action") return move;
    if (sameDay && hasTaken(sameDay, { ...move, exDate: step.event.date }))
      return { ...move, priceOnly: true };
    return move.priceOnly && step.position === undefined ? { ...move, priceOnly: undefined } : move;
  });
  return { ...step, moves };
}

function watching(c: EventCase, act: () => IteratorResult<CalendarDate> | undefined): Advanced {
  const [made, listed] = [c.changes.length, c.reserve];
  const waiting = act();
  const done = { changes: c.changes.slice(made), reserve: c.reserve === listed ? undefined : c.reserve };
  return {
    steps: stepsOf(c.known, { ...done, reasons: c.reasons }, c.handling),
    next: waiting?.done === false ? waiting.value : undefined,
  };
}
