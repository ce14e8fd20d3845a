import type { ReviewInput } from "../engine/review-input";
import type { ReviewResult } from "../engine/review-result";
import type { EventCase } from "../events/event-case";
import type { EventRuling } from "../events/treatment";
import { addDays, addMonths, monthNumber, type CalendarDate, type Month } from "../market/calendar-date";
import { compareIds } from "../market/compare-ids";
import type { Facts, KnownEvent } from "../market/facts";
import { Market } from "../market/market-at";
import { isReviewMonth, reviewDates } from "../rulebook/review-calendar";
import type { Rulebook } from "../rulebook/rulebook";
import type { IndexRecord } from "./index-record";
import { Passage, type HandlingOf } from "./passage";
import { quarterlyUpdateOf } from "./quarters";
import { determinedOn, ReviewUnderWay } from "./review-under-way";

export interface HistoryInput {
  /** Those that are drawn from another of them are fed by it. */
  rulebooks: readonly Rulebook[];
  facts: Facts;
  from: Month;
  to: CalendarDate;
  /** What a review has besides the market's facts, or in their place: volumes, members, its own files. Null if it is not held. */
  dataOf?: (rulebook: Rulebook, month: Month) => Partial<ReviewInput> | null;
  /** Where there is none, the rules' usual course is taken. */
  rulingOn?: (event: KnownEvent, rulebook: Rulebook) => EventRuling | undefined;
  /** Is given each result whole, even one with a blocking finding. The history keeps only what it needs of one. */
  onReview?: (result: ReviewResult, rulebook: Rulebook) => void;
}

export interface History {
  market: Market;
  /** Parents first. Each has the reviews that were determined by the last day, and the events' steps up to that. */
  indices: readonly IndexRecord[];
  cases: readonly EventCase[];
}

/** Runs indices through every review, quarter and event, taking each proposal as it stands. */
export function runHistory(input: HistoryInput): History {
  const { rulebooks, facts, from, to, dataOf = () => ({}), rulingOn, onReview = () => undefined } = input;
  const market = Market.of(facts);
  const passage = new Passage(
    rulebooks.map((rulebook) => ({ rulebook, reviews: [], steps: [] })),
    market,
  );
  const months: Month[] = [];
  for (let month = from; month <= to.slice(0, 7); month = addMonths(month, 1)) months.push(month);
  const handlingOf: HandlingOf = (event, rulebook) => ({
    ruling: rulingOn?.(event, rulebook),
    settledAt: event.knownAt,
    unattended: true,
  });
  const quarters = months
    .filter((month) => monthNumber(month) % 3 === 0)
    .map((month) => quarterlyUpdateOf(month));
  const cases = [...facts.events, ...quarters].flatMap((event) => passage.addEvent(event, handlingOf));

  // A review can be determined in the month before its own, and take effect in the month after.
  const sittings = [...months, addMonths(to.slice(0, 7), 1)]
    .flatMap((month) =>
      passage.indices.flatMap(({ rulebook }) => (isReviewMonth(rulebook, month) ? { rulebook, month } : [])),
    )
    .flatMap(({ rulebook, month }) => {
      const { effective } = reviewDates(rulebook, month);
      let review: ReviewUnderWay | null = null;
      const determine = (): void => {
        const data = dataOf(rulebook, month);
        review = data && new ReviewUnderWay(passage, cases, handlingOf, rulebook, month, data);
        review?.determine();
      };
      const finish = (): void => {
        if (review) onReview(review.finish(), rulebook);
        review = null;
      };

      return [
        { day: determinedOn(passage, rulebook, month), hold: determine },
        { day: addDays(effective, -1), hold: finish },
      ];
    })
    .sort((a, b) => compareIds(a.day, b.day));
  for (const { day, hold } of sittings.filter((sitting) => sitting.day < to)) {
    passage.runThrough(day);
    hold();
  }
  passage.runThrough(to);
  return { market, indices: passage.indices, cases };
}
