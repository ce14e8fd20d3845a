import type { ReviewResult } from "../engine/review-result";
import type { DeterminedReview } from "../events/index-state";
import type { Change, Treatment } from "../events/treatment";
import type { CalendarDate, Month } from "../market/calendar-date";
import type { Step } from "../market/composition";
import type { CorporateAction } from "../market/corporate-action";
import type { KnownEvent, Moment } from "../market/facts";
import { groupBy } from "../market/group-by";
import { actionOf, type MarketEvent } from "../market/market-event";
import type { Rulebook } from "../rulebook/rulebook";

/** What one event does to one index on one day. */
export interface EventStep extends Step {
  eventId: number;
  event: MarketEvent;
  /** When it was first made public. */
  settledAt: Moment;
  /** Set if it is done to the lines of this month's review, and so stands only with that. */
  afterReview?: Month;
  /** Version 2 took a day's events in the order of their release. This is its place in that order. */
  position?: number;
}

/** All that has been settled for an index. */
export interface IndexRecord {
  rulebook: Rulebook;
  /** Oldest first. */
  reviews: DeterminedReview[];
  steps: EventStep[];
}

export function stepsOf(
  { id, title, facts }: Pick<KnownEvent, "id" | "title" | "facts">,
  { changes, reserve, reasons }: Pick<Treatment, "changes" | "reserve" | "reasons">,
  { settledAt, position }: Pick<EventStep, "settledAt" | "position">,
): EventStep[] {
  const reviewOf = ({ afterReview }: Change): Month | undefined =>
    position === undefined ? afterReview : undefined;
  const days = [...groupBy(changes, (change) => `${change.effective} ${reviewOf(change)}`).values()];
  const last = days.findLast(([first]) => first?.effective === reserve?.effective);
  const step = (effective: CalendarDate, own: readonly Change[]): EventStep => ({
    effective,
    cause: { kind: "event", id: String(id), title, clause: (own[0] ?? reasons.at(-1))?.clause ?? "" },
    dated: {
      on: facts.date,
      isAction: actionOf(facts) !== null,
      isFigure: ["shares", "free_float", "icb_change"].includes(facts.type),
    },
    moves: own.map(({ move }) => move),
    reserve: own === last || own.length === 0 ? reserve : undefined,
    eventId: id,
    event: facts,
    settledAt,
    afterReview: own[0] && reviewOf(own[0]),
    position,
  });
  return [
    ...days.map((own) => step(own[0]?.effective ?? "", own)),
    ...(reserve && !last ? [step(reserve.effective, [])] : []),
  ];
}

/** From the review that was in force on the eve of a day. Nothing earlier bears on what happens from then on. */
export function recordFrom(record: IndexRecord, day: CalendarDate): IndexRecord {
  const start = record.reviews.findLastIndex(
    ({ result, released }) => released && result.dates.effective < day,
  );
  const from = record.reviews[start]?.result.dates.effective;
  if (from === undefined) return record;
  const steps = record.steps.filter(({ effective }) => effective >= from);
  return { ...record, reviews: record.reviews.slice(start), steps };
}

/** With only the events that had been settled by some moment. */
export function recordAsOf(record: IndexRecord, moment: Moment): IndexRecord {
  return { ...record, steps: record.steps.filter(({ settledAt }) => settledAt <= moment) };
}

/** The index that another follows through an event: the one that it is drawn from, or takes its new issues with. */
export function parentOf({ fedBy, maintenance }: Rulebook, event?: MarketEvent): string | undefined {
  const entry = maintenance?.fastEntry;
  return (
    fedBy?.index ??
    (entry?.method === "with" && (!event || event.type === "new_issue") ? entry.index : undefined)
  );
}

/** The rungs of its ladder above an index, the nearest first, as far as they are among some items. */
export function rungsOver<Item extends { rulebook: Rulebook }>(
  { below }: Rulebook,
  items: readonly Item[],
): Item[] {
  const rung = below && items.find(({ rulebook }) => rulebook.id === below.index);
  return rung
    ? [
        rung,
        ...rungsOver(
          rung.rulebook,
          items.filter((item) => item !== rung),
        ),
      ]
    : [];
}

/** Each index comes after the one that it follows, and after the rungs above it. */
export function parentsFirst<Item extends { rulebook: Rulebook }>(items: readonly Item[]): Item[] {
  const depth = (item: Item, path: readonly Item[]): number => {
    const leaders = [parentOf(item.rulebook), item.rulebook.below?.index];
    const parents = items.filter((other) => leaders.includes(other.rulebook.id) && !path.includes(other));
    return Math.max(0, ...parents.map((parent) => 1 + depth(parent, [...path, parent])));
  };
  const depths = new Map(items.map((item) => [item, depth(item, [item])]));
  return items.toSorted((a, b) => (depths.get(a) ?? 0) - (depths.get(b) ?? 0));
}

/** Those in a review's own file of corporate actions that came in time for its capping. It takes no others. */
export function filedActions(
  rows: readonly CorporateAction[] = [],
  { dates }: ReviewResult,
): CorporateAction[] {
  const { capping } = dates;
  return rows.filter(({ exDate, announcedOn }) => capping && (exDate <= capping || announcedOn <= capping));
}
