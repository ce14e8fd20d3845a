import type { Deletion } from "../engine/handover";
import type { LineOutcome, ReviewResult } from "../engine/review-result";
import type { SinceCutOff } from "../engine/since-cut-off";
import { businessDays } from "../market/business-days";
import type { CalendarDate, Month } from "../market/calendar-date";
import { applyStep, idOf, type HeldLine, type Move, type Step } from "../market/composition";
import type { CorporateAction } from "../market/corporate-action";
import type { Decimal } from "../market/exact";
import type { Moment } from "../market/facts";
import type { DeletionReason } from "../market/line";
import type { MarketEvent, MarketEventType } from "../market/market-event";

/** A review whose changes have been announced or released, or the opening of an index that was brought in. */
export interface DeterminedReview {
  id: string;
  /** The clause that sets its effective date. */
  clause: string;
  result: ReviewResult;
  /** What it took in of the market's events. */
  events?: SinceCutOff;
  /** The corporate actions that it took from a file of its own. */
  filed: readonly CorporateAction[];
  determinedAt: Moment;
  released: boolean;
  /** Set for an opening, which holds from the close of its day and has all of that day's changes in it. */
  opening?: Step["opening"];
}

/** A move that an event has made. */
export interface Made {
  effective: CalendarDate;
  move: Move;
  eventId: number;
  event: MarketEvent;
}

/** An index at some point in time. It is changed in place, because a copy of its lines for each event would be slow. */
export interface IndexState {
  holdings: Map<string, HeldLine>;
  /** The review in force, and what the index held just before it. */
  review: DeterminedReview | undefined;
  eve: ReadonlyMap<string, HeldLine>;
  /** The next review, if it has been determined. */
  pendingReview: DeterminedReview | undefined;
  /** By the month of the review that each comes from: the list as it stands, and all who have been on it. */
  reserves: Map<Month, { listed: readonly string[]; ever: ReadonlySet<string> }>;
  /** The deletions that may bar a line's return. */
  bars: Map<string, Deletion>;
  /** The lines that left while suspended. */
  removed: Map<string, { line: HeldLine; price: Decimal; on: CalendarDate }>;
  /** Since the cut-off of the review in force. */
  made: Made[];
  /** The lines that left on the last day that any did, each with the price that it was told to leave at. */
  left: { on: CalendarDate; line: HeldLine; price?: Decimal }[];
}

export function emptyState(): IndexState {
  return {
    holdings: new Map(),
    review: undefined,
    eve: new Map(),
    pendingReview: undefined,
    reserves: new Map(),
    bars: new Map(),
    removed: new Map(),
    made: [],
    left: [],
  };
}

/** These delete their line for a cause. Any other deletion, such as to make room, leaves it free to be chosen again. */
const CAUSES: Partial<Record<MarketEventType, DeletionReason>> = {
  delisting: "other",
  takeover: "takeover",
  merger: "takeover",
  suspension: "other",
  conversion: "other",
  surveillance: "surveillance",
  stock_connect_removal: "other",
  hfcaa: "other",
  sanction: "other",
  underlying_deletion: "other",
};

export function causeOfDeletion(id: string, event: MarketEvent): DeletionReason | undefined {
  return event.id === id ? CAUSES[event.type] : undefined;
}

export function makeMove(state: IndexState, made: Made): void {
  const { effective, move, event } = made;
  const id = idOf(move);
  const line = state.holdings.get(id);
  if (!state.review || (line === undefined) !== (move.kind === "add")) return;
  if (line && move.kind === "delete") {
    // A deletion is dated at the last close at which the line was held.
    state.bars.set(id, { on: businessDays(effective, -1), reason: causeOfDeletion(id, event) ?? "other" });
    state.left = [
      ...state.left.filter(({ on }) => on === effective),
      { on: effective, line, price: move.price },
    ];
    if (line.suspended) state.removed.set(id, { line, price: move.price ?? line.price, on: effective });
  }
  if (move.kind === "add") state.removed.delete(id);
  applyStep(state.holdings, { effective, moves: [move] });
  state.made.push(made);
}

export function setReserves(state: IndexState, { review, companies }: NonNullable<Step["reserve"]>): void {
  const ever = new Set([...(state.reserves.get(review)?.ever ?? []), ...companies]);
  state.reserves.set(review, { listed: companies, ever });
}

/** A review replaces every line. */
export function putInForce(state: IndexState, review: DeterminedReview): void {
  const { dates, handover } = review.result;
  state.eve = state.holdings;
  state.holdings = new Map(linesOf(review));
  state.review = review;
  state.left = [];
  if (state.pendingReview === review) state.pendingReview = undefined;
  state.made = state.made.filter(({ effective }) => effective > dates.cutOff);
  // Its own list stops at its determination.
  const since = [...state.bars].filter(([, { on }]) => on >= dates.cutOff);
  state.bars = new Map([
    ...(handover?.deletions ?? []).map(({ id, ...bar }) => [id, bar] as const),
    ...since,
  ]);
  for (const id of state.removed.keys()) if (state.holdings.has(id)) state.removed.delete(id);
}

/** The next review if it was determined before a day, and before an event was settled. Otherwise the one in force. */
export function latestReview(
  { pendingReview: pending, review }: IndexState,
  on: CalendarDate,
  settledAt?: Moment,
): DeterminedReview | undefined {
  return pending && pending.determinedAt < on && pending.determinedAt < (settledAt ?? on) ? pending : review;
}

const heldBy = new WeakMap<ReviewResult, Map<string, HeldLine>>();
const seenBy = new WeakMap<ReviewResult, Map<string, LineOutcome>>();

export function linesOf({ result }: DeterminedReview): ReadonlyMap<string, HeldLine> {
  const lines = heldBy.get(result) ?? new Map(result.lines.map((line) => [line.id, line]));
  heldBy.set(result, lines);
  return lines;
}

export function outcomeIn({ result }: DeterminedReview, id: string): LineOutcome | undefined {
  const outcomes =
    seenBy.get(result) ??
    new Map(result.companies.flatMap(({ lines }) => lines.map((line) => [line.id, line])));
  seenBy.set(result, outcomes);
  return outcomes.get(id);
}

/** Whether a review's shares for a line already allow for a corporate action. */
export function hasTaken(
  review: DeterminedReview,
  { id, type, exDate }: Pick<CorporateAction, "id" | "type" | "exDate">,
): boolean {
  const same = (other: { id: string; type: string; exDate: CalendarDate }): boolean =>
    other.id === id && other.type === type && other.exDate === exDate;
  return (
    linesOf(review).has(id) && (review.filed.some(same) || (review.events?.adjustments.some(same) ?? false))
  );
}

export function countCompanies(lines: Iterable<HeldLine>): number {
  return new Set(Array.from(lines, ({ company }) => company)).size;
}
