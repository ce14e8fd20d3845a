import { courseOf } from "../events/course-of";
import { EventCase, type Handling } from "../events/event-case";
import { emptyState, type DeterminedReview, type IndexState } from "../events/index-state";
import type { CalendarDate } from "../market/calendar-date";
import type { KnownEvent } from "../market/facts";
import { ALL_KNOWN, type Market } from "../market/market-at";
import type { Rulebook } from "../rulebook/rulebook";
import { advance } from "./advance";
import { Agenda, type Occasion } from "./agenda";
import { parentOf, parentsFirst, rungsOver, type EventStep, type IndexRecord } from "./index-record";

/** How an event stands with one index. `position` is the place that version 2 gave its release. */
export type HandlingOf = (event: KnownEvent, rulebook: Rulebook) => Handling & Pick<EventStep, "position">;

interface Running extends IndexRecord {
  state: IndexState;
  agenda: Agenda;
  /** The events that the next review may not have allowed for. */
  recent: Set<EventCase>;
}

/** Some indices on their way through time: what is on record is taken as fixed, and other events are worked out. */
export class Passage {
  /** Parents first. Each one's steps grow as events are worked out. */
  readonly indices: readonly Running[];
  private readonly followers = new Map<EventCase, EventCase[]>();

  constructor(
    records: readonly IndexRecord[],
    readonly market: Market,
  ) {
    this.indices = parentsFirst(records).map(({ rulebook, reviews, steps }) => {
      const index: Running = {
        rulebook,
        reviews: [],
        steps: [...steps],
        state: emptyState(),
        agenda: new Agenda(),
        recent: new Set(),
      };
      for (const step of steps) index.agenda.add({ kind: "settled", day: step.effective, step });
      for (const review of reviews) this.addReview(index, review);
      return index;
    });
  }

  index(id: string): Running {
    return this.indices.find(({ rulebook }) => rulebook.id === id) as Running;
  }

  /** Puts a review that has been determined on the agenda. */
  addReview(index: Running, review: DeterminedReview): void {
    index.reviews.push(review);
    index.state.pendingReview ??= review;
    index.agenda.add({ kind: "review", day: review.result.dates.effective, review });
  }

  /** Puts an event on every index's agenda. Its cases fill as their days are reached. */
  addEvent(event: KnownEvent, handlingOf: HandlingOf): EventCase[] {
    const cases: EventCase[] = [];
    for (const { rulebook, state, agenda } of this.indices) {
      const { position, ...handling } = handlingOf(event, rulebook);
      const parent = cases.find((other) => other.rulebook.id === parentOf(rulebook, event.facts));
      const above = rungsOver(rulebook, cases);
      const c = new EventCase(event, rulebook, state, this.market, handling, parent, above);
      for (const leader of new Set(parent ? [parent, ...above] : above))
        this.followers.set(leader, [...(this.followers.get(leader) ?? []), c]);
      cases.push(c);
      const course = courseOf(c);
      const day = course.next().value;
      if (day) agenda.add({ kind: "event", day, of: c, course, position });
    }
    return cases;
  }

  /** Makes every change that takes effect by the open of a day. On each day an index goes after the one that it follows. */
  runThrough(last: CalendarDate = ALL_KNOWN): this {
    for (;;) {
      const [day] = this.indices.flatMap(({ agenda }) => agenda.nextDay ?? []).sort();
      if (day === undefined || day > last) return this;
      for (const index of this.indices)
        for (let occasion; (occasion = index.agenda.take(day));) this.take(index, occasion);
    }
  }

  private take(index: Running, occasion: Occasion): void {
    const { state, agenda, recent, reviews } = index;
    const { day } = occasion;
    const { steps, next } = advance(state, occasion);
    index.steps.push(...steps);
    if (occasion.kind === "settled") return;
    if (occasion.kind === "review") {
      state.pendingReview = reviews.find(({ result }) => result.dates.effective > day);
      for (const c of occasion.review.opening ? [] : recent) {
        agenda.add({ kind: "carry-over", day, of: c });
        if (c.finished && c.handling.settledAt <= occasion.review.determinedAt) recent.delete(c);
      }
      return;
    }

    if (occasion.kind !== "carry-over") recent.add(occasion.of);
    if (occasion.kind === "event" && next) agenda.add({ ...occasion, day: next });
    const makes = (wanted: string): boolean =>
      steps.some(({ moves }) => moves.some(({ kind }) => kind === wanted));
    for (const c of this.followers.get(occasion.of) ?? [])
      if ((c.parent === occasion.of && makes("delete")) || (c.above.includes(occasion.of) && makes("add")))
        this.index(c.rulebook.id).agenda.add({ kind: "follow", day, of: c });
  }
}
