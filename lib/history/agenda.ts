import type { Course, EventCase } from "../events/event-case";
import type { DeterminedReview } from "../events/index-state";
import type { CalendarDate } from "../market/calendar-date";
import { compareIds } from "../market/compare-ids";
import { compareEvents } from "../market/facts";
import type { MarketEvent } from "../market/market-event";
import type { EventStep } from "./index-record";

/** Something that falls due for one index on one morning. */
export type Occasion = { day: CalendarDate } & (
  | { kind: "review"; review: DeterminedReview }
  /** It has been released, and is taken as it stands. */
  | { kind: "settled"; step: EventStep }
  | { kind: "event"; of: EventCase; course: Course; position?: number }
  /** The event's turn with the lines of a review that has just taken effect. */
  | { kind: "carry-over"; of: EventCase }
  /** The underlying index has deleted a line for the event, or a rung above has added one. */
  | { kind: "follow"; of: EventCase; position?: number }
);

function turnOf(occasion: Occasion): number {
  if (occasion.kind === "review") return occasion.review.opening ? 3 : 0;
  return occasion.kind === "carry-over" || (occasion.kind === "settled" && occasion.step.afterReview) ? 1 : 2;
}

function eventOf(occasion: Occasion): MarketEvent | undefined {
  return occasion.kind === "review"
    ? undefined
    : occasion.kind === "settled"
      ? occasion.step.event
      : occasion.of.event;
}

function positionOf(occasion: Occasion): number {
  const { position } = occasion.kind === "settled" ? occasion.step : "position" in occasion ? occasion : {};
  return position ?? Number.MAX_SAFE_INTEGER;
}

/**
 * The order of time for one index. On one day a review comes first, then what is carried over to it, then events. An
 * opening is of the close, so it comes last.
 */
export function compareOccasions(a: Occasion, b: Occasion): number {
  const order = compareIds(a.day, b.day) || turnOf(a) - turnOf(b) || positionOf(a) - positionOf(b);
  if (order !== 0) return order;
  const [first, second] = [eventOf(a), eventOf(b)];
  return (
    (first && second && compareEvents(first, second)) ||
    Number(a.kind === "follow") - Number(b.kind === "follow")
  );
}

/** What lies ahead of one index, a day at a time. */
export class Agenda {
  private readonly byDay = new Map<CalendarDate, { occasions: Occasion[]; sorted: boolean }>();
  /** Latest first. */
  private readonly days: CalendarDate[] = [];

  get nextDay(): CalendarDate | undefined {
    return this.days.at(-1);
  }

  add(occasion: Occasion): void {
    const { day } = occasion;
    const due = this.byDay.get(day) ?? { occasions: [], sorted: false };
    if (!this.byDay.has(day)) this.days.splice(this.days.findLastIndex((other) => other > day) + 1, 0, day);
    this.byDay.set(day, due);
    due.occasions.unshift(occasion);
    due.sorted = false;
  }

  /** The next occasion of a day, which must be the earliest that has any. */
  take(day: CalendarDate): Occasion | undefined {
    const due = this.byDay.get(day);
    if (!due) return undefined;
    if (!due.sorted) due.occasions.sort((a, b) => compareOccasions(b, a));
    due.sorted = true;
    const next = due.occasions.pop();
    if (due.occasions.length === 0) {
      this.byDay.delete(day);
      this.days.pop();
    }
    return next;
  }
}
