import type { Handover } from "../engine/handover";
import type { SinceCutOff } from "../engine/since-cut-off";
import { rungsAbove, sourceLines } from "../engine/sub-indices/source-lines";
import type { Standpoint } from "../events/event-case";
import type { EventRuling } from "../events/treatment";
import type { CalendarDate, Month } from "../market/calendar-date";
import { idOf } from "../market/composition";
import type { KnownEvent } from "../market/facts";
import { groupBy } from "../market/group-by";
import type { Line, RungsAbove, SourceLine } from "../market/line";
import type { Market } from "../market/market-at";
import type { Member } from "../market/member";
import { findScreen } from "../rulebook/find-screen";
import type { ReviewDates } from "../rulebook/review-calendar";
import { afterwardsOf, goneLines, joinedLines, retestedLines } from "./changed-members";
import { recordFrom, type IndexRecord } from "./index-record";
import { membersOf, newFigures, restatedFigures } from "./new-figures";
import { Passage } from "./passage";
import type { Outlook } from "./outlook";

/** An index and its market, as they were known at some moment. Its steps run up to the review's effective day. */
export interface Vantage {
  index: IndexRecord;
  /** The underlying index, if that and not a column says what is in it. */
  parent?: IndexRecord;
  /** The rungs above it, if it is on a ladder. */
  above?: readonly IndexRecord[];
  /** It has the review's own securities file among its facts. */
  market: Market;
}

export interface Reviewing {
  month: Month;
  dates: ReviewDates;
  lines: readonly Line[];
  /** What the index's managers have ruled on an event. */
  rulingOn?: (event: KnownEvent) => EventRuling | undefined;
}

/** What a review takes from the index's past and from the market's events. */
export interface Carried {
  /** None before the first review. */
  members?: Member[];
  handover?: Handover;
  source?: SourceLine[];
  above?: RungsAbove;
  events: SinceCutOff;
}

/**
 * Who is selected goes by what was known when the review was `determined`. What it then holds of each line, and what
 * events have done to its lines since, go by what is known `now`.
 */
export function carryInto(reviewing: Reviewing, determined: Vantage, now: Vantage = determined): Carried {
  const listed = new Map(reviewing.lines.map((line) => [line.id, line]));
  const then = outlookOf(reviewing, determined, listed);
  const latest = now === determined ? then : outlookOf(reviewing, now, listed);

  const gone = goneLines(then);
  const joined = joinedLines(then);
  const afterwards = afterwardsOf(then, latest, gone);
  const newer = [
    ...joined.map(({ line }) => line),
    ...(afterwards?.changes.flatMap(({ joins }) => joins?.line ?? []) ?? []),
  ];
  const { adjustments, floats, figures } = newFigures(latest, newer);
  const optional = {
    floats,
    restated: restatedFigures(then),
    retested: retestedLines(then),
    afterwards,
    membersAtCutOff: !then.state.review && adjustments.length > 0,
  };
  const given = Object.entries(optional).filter(([, value]) =>
    Array.isArray(value) ? value.length > 0 : value,
  );
  return {
    members: then.state.review && membersOf(then, latest),
    handover: handoverOf(then),
    source: sourceOf(then),
    above: aboveOf(then, reviewing.month),
    events: { gone, joined, adjustments, figures, ...Object.fromEntries(given) },
  };
}

export function isEmpty(events: SinceCutOff): boolean {
  return Object.values(events).every((value) => Array.isArray(value) && value.length === 0);
}

function outlookOf(
  { month, dates, rulingOn }: Reviewing,
  { index, parent, above = [], market }: Vantage,
  listed: Outlook["listed"],
): Outlook {
  const reach = (
    record: IndexRecord,
    includes: (month: Month) => boolean,
    through: CalendarDate,
  ): Standpoint => {
    const reviews = record.reviews.filter(({ released, result }) => released && includes(result.review));
    const passage = new Passage([recordFrom({ ...record, reviews }, dates.cutOff)], market).runThrough(
      through,
    );
    return { rulebook: record.rulebook, state: passage.index(record.rulebook.id).state, market };
  };
  const own = reach(index, (other) => other < month, dates.lastClose);
  return {
    ...own,
    made: groupBy(own.state.made, ({ move }) => idOf(move)),
    parent: parent && reach(parent, (other) => other <= month, dates.effective),
    above: above.map((rung) => reach(rung, (other) => other <= month, dates.effective)),
    dates,
    listed,
    steps: index.steps.filter(({ effective }) => effective > dates.cutOff && effective <= dates.effective),
    isSetAside(event) {
      const ruling = event && rulingOn?.(event);
      return ruling?.kind === "decline" || (ruling?.kind === "terms" && ruling.effective > dates.effective);
    },
  };
}

function handoverOf({ rulebook, state: { review, bars } }: Outlook): Handover | undefined {
  if (!review) return undefined;
  const deletions = findScreen(rulebook, "re-entry-bar")
    ? [...bars].map(([id, bar]) => ({ id, ...bar }))
    : [];
  const { handover, review: month } = review.result;
  return deletions.length > 0 ? { review: month, ...handover, deletions } : handover;
}

function aboveOf({ above }: Outlook, month: Month): RungsAbove | undefined {
  if (above.length === 0) return undefined;
  return rungsAbove(
    above.map(({ rulebook, state: { review, eve, holdings } }) => ({
      index: rulebook.id,
      before: review?.result.review === month ? eve.keys() : [],
      after: holdings.keys(),
    })),
  );
}

function sourceOf({ parent, rulebook }: Outlook): SourceLine[] | undefined {
  const review = parent?.state.review;
  return (
    review &&
    sourceLines(
      { ...review.result, lines: [...parent.state.holdings.values()] },
      parent.rulebook,
      findScreen(rulebook, "underlying-index")?.index,
    )
  );
}
