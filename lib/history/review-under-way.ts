import type { ReviewInput } from "../engine/review-input";
import type { ReviewResult } from "../engine/review-result";
import { runReview } from "../engine/run-review";
import type { EventCase } from "../events/event-case";
import type { DeterminedReview } from "../events/index-state";
import type { EventRuling } from "../events/treatment";
import { later } from "../market/business-days";
import { addDays, type CalendarDate, type Month } from "../market/calendar-date";
import { closeOf, type KnownEvent, type Moment } from "../market/facts";
import { determinationDay, isReviewMonth, reviewDates } from "../rulebook/review-calendar";
import type { Rulebook } from "../rulebook/rulebook";
import { carryInto, type Carried, type Vantage } from "./carry-into";
import { filedActions, parentOf, recordFrom, rungsOver, type IndexRecord } from "./index-record";
import { Passage, type HandlingOf } from "./passage";
import { reviewData, undescribedMembers, type ReviewData } from "./review-data";
import { reachesBackTo } from "./treat-event";

/** No review is determined before its cut-off, or before those of the indices that it is made from. */
export function determinedOn(passage: Passage, rulebook: Rulebook, month: Month): CalendarDate {
  const parent = passage.indices.filter(
    (index) => rulebook.fedBy?.derived && index.rulebook.id === rulebook.fedBy.index,
  );
  return [{ rulebook }, ...parent, ...rungsOver(rulebook, passage.indices)]
    .filter((index) => isReviewMonth(index.rulebook, month))
    .map(({ rulebook: own }) => later(determinationDay(month, own.calendar), reviewDates(own, month).cutOff))
    .reduce(later);
}

/** A review is determined on what is known by one day, and weighted on all that is known when it takes effect. */
export class ReviewUnderWay {
  readonly dates: ReturnType<typeof reviewDates>;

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
  }

  determine(): void {
    const { passage, rulebook, month, dates } = this;
    const index = passage.index(rulebook.id);
    const determinedAt = closeOf(determinedOn(passage, rulebook, month));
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
    const rulingOn = (event: KnownEvent): EventRuling | undefined => this.handlingOf(event, rulebook).ruling;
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
    const {
      members = data.members,
      handover = data.handover,
      source = data.source,
      above = data.above,
      events,
    } = carried;
    const { rulebook, month: review } = this;
    const result = runReview({ ...data, rulebook, review, members, handover, source, above, events });
    return { result, events, filed: filedActions(data.actions, result) };
  }

  /** The index up to the effective day, had nothing more become known after some moment. */
  private foresee(knownBy: Moment): Vantage {
    const { passage, rulebook, dates } = this;
    const market = passage.market.asKnownBy(knownBy);
    const family: IndexRecord[] = [passage.index(rulebook.id)];
    for (const { rulebook: own } of family) {
      const leaders = [parentOf(own), own.below?.index];
      family.push(
        ...passage.indices.filter((index) => leaders.includes(index.rulebook.id) && !family.includes(index)),
      );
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
    // Their own reviews are weighted again later, on more than is known now.
    const asNow = (record: IndexRecord): IndexRecord => ({
      ...record,
      reviews: record.reviews.map((review) => ({ ...review })),
    });
    const above = rungsOver(rulebook, ahead.indices).map(asNow);
    return { index: ahead.index(rulebook.id), parent: parent && asNow(parent), above, market };
  }
}
