import type { ReviewInput } from "../engine/review-input";
import type { ReviewResult } from "../engine/review-result";
import { runReview } from "../engine/run-review";
import type { EventCase } from "../events/event-case";
import type { DeterminedReview } from "../events/index-state";
import type { Ruling } from "../events/treatment";
import { later } from "../market/business-days";
import { addDays, type CalendarDate, type Month } from "../market/calendar-date";
import { closeOf, type KnownEvent, type Moment } from "../market/facts";
import { determinationDay, reviewDates } from "../rulebook/review-calendar";
import type { Rulebook } from "../rulebook/rulebook";
import { carryInto, type Carried, type Vantage } from "./carry-into";
import { filedActions, parentOf, recordFrom, type IndexRecord } from "./index-record";
import { Passage, type HandlingOf } from "./passage";
import { reviewData, undescribedMembers, type ReviewData } from "./review-data";
import { reachesBackTo } from "./treat-event";

/** A review is determined on what is known by one day, and weighted on all that is known when it takes effect. */
export class ReviewUnderWay {
  readonly dates: ReturnType<typeof reviewDates>;
  readonly determinedOn: CalendarDate;
  private determined:
    { review: DeterminedReview; vantage: Vantage; data: ReviewData; carried: Carried } | undefined;

  constructor(
    private readonly passage: Passage,
    private readonly cases: readonly EventCase[],
    private readonly handlingOf: HandlingOf,
    readonly rulebook: Rulebook,
    private readonly month: Month,
    private readonly given: Partial<ReviewInput>,
  ) {
    this.dates = reviewDates(rulebook, month);
    this.determinedOn = later(determinationDay(month), this.dates.cutOff);
  }

  determine(): void {
    const { passage, rulebook, month, dates } = this;
    const index = passage.index(rulebook.id);
    const determinedAt = closeOf(this.determinedOn);
    const vantage = this.foresee(determinedAt);
    const { securities } = this.given;
    const data = securities
      ? { ...this.given, securities }
      : { ...reviewData(passage.market, dates, (id) => this.isHeld(id)), ...this.given };
    const carried = this.carry(data, vantage, vantage);
    const clause = rulebook.calendar.clauses.effective;
    const review = {
      id: `${rulebook.id}-${month}`,
      clause,
      determinedAt,
      released: true,
      ...this.run(data, carried),
    };
    this.determined = { review, vantage, data, carried };
    // No more is asked of the review before the last than which lines it held, and a long history has many.
    const earlier = index.reviews.at(-3);
    if (earlier) earlier.result = { ...earlier.result, companies: [], handover: undefined };
    passage.addReview(index, review);
  }

  finish(): ReviewResult {
    const { review, vantage, data, carried } = this.determined as NonNullable<typeof this.determined>;
    const latest = this.carry(data, vantage, this.foresee(closeOf(addDays(this.dates.effective, -1))));
    const asText = ({ members, events }: Carried): string => JSON.stringify([members, events]);
    if (asText(latest) !== asText(carried)) Object.assign(review, this.run(data, latest));
    return review.result;
  }

  private isHeld(id: string): boolean {
    return this.passage.index(this.rulebook.id).state.holdings.has(id);
  }

  private carry(data: ReviewData, determined: Vantage, now: Vantage): Carried {
    const { rulebook, month, dates } = this;
    const rulingOn = (event: KnownEvent): Ruling | undefined => this.handlingOf(event, rulebook).ruling;
    const carried = carryInto({ month, dates, lines: data.securities.lines, rulingOn }, determined, now);
    const members = new Set(carried.members?.map(({ id }) => id));
    for (const { line } of carried.events.joined) members.delete(line.id);
    const { market } = determined;
    carried.events.joined.push(
      ...undescribedMembers(market, data, dates, (id) => members.has(id), rulebook.cites.universe),
    );
    return carried;
  }

  private run(data: ReviewData, carried: Carried): Pick<DeterminedReview, "result" | "events" | "filed"> {
    const { members = data.members, handover = data.handover, source = data.source, events } = carried;
    const { rulebook, month: review } = this;
    const result = runReview({ ...data, rulebook, review, members, handover, source, events });
    return { result, events, filed: filedActions(data.actions, result) };
  }

  /** The index up to the effective day, had nothing more become known after some moment. */
  private foresee(knownBy: Moment): Vantage {
    const { passage, rulebook, dates } = this;
    const market = passage.market.asKnownBy(knownBy);
    const family: IndexRecord[] = [];
    for (let id: string | undefined = rulebook.id; id !== undefined;) {
      const next: IndexRecord | undefined = passage.indices.find(
        (index) => index.rulebook.id === id && !family.includes(index),
      );
      if (next) family.push(next);
      id = next && parentOf(next.rulebook);
    }
    const ids = new Set(family.map((index) => index.rulebook.id));
    const underWay = new Set(
      this.cases.flatMap(({ known, rulebook: { id }, effective, finished }) =>
        ids.has(id) &&
        known.knownAt <= knownBy &&
        (finished ? effective > dates.cutOff : effective <= dates.effective)
          ? known
          : [],
      ),
    );
    const again = new Set([...underWay].map(({ id }) => id));
    const reach = ({ facts }: KnownEvent): CalendarDate =>
      reachesBackTo(
        facts,
        market.eventsOf(facts.id).map((other) => other.facts),
      );
    const [start = dates.cutOff] = [dates.cutOff, ...[...underWay].map(reach)].sort();
    const ahead = new Passage(
      family.map((record) => {
        const { steps, ...rest } = recordFrom(record, start);
        return {
          ...rest,
          steps: steps.filter((step) => step.settledAt <= knownBy && !again.has(step.eventId)),
        };
      }),
      market,
    );
    for (const event of underWay) ahead.addEvent(event, this.handlingOf);
    ahead.runThrough(dates.effective);
    const parent = ahead.indices.find((index) => index.rulebook.id === rulebook.fedBy?.index);
    // The parent's own review is weighted again later, on more than is known now.
    const reviews = parent?.reviews.map((review) => ({ ...review })) ?? [];
    return { index: ahead.index(rulebook.id), parent: parent && { ...parent, reviews }, market };
  }
}
