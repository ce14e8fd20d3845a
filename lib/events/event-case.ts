import type { ReviewResult } from "../engine/review-result";
import type { CalendarDate } from "../market/calendar-date";
import type { Closes } from "../market/closes";
import {
  applyStep,
  compositionOn,
  idOf,
  type Figures,
  type HeldLine,
  type Move,
  type Step,
} from "../market/composition";
import type { CorporateAction } from "../market/corporate-action";
import type { RateLookup } from "../market/exchange-rates";
import type { Line } from "../market/line";
import type { MarketEvent } from "../market/market-event";
import type { TradingCalendar } from "../market/trading-calendar";
import type { Rulebook } from "../rulebook/rulebook";
import { businessDays, later, onBusinessDay } from "./business-days";
import { maintenanceOf, type MaintenanceRules } from "./maintenance-of";
import type { Change, Latitude, Reason, Ruling, Treatment } from "./treatment";

/** A review that has been announced or released. */
export interface PublishedReview {
  result: ReviewResult;
  lines: ReadonlyMap<string, Line>;
  rateOf: RateLookup;
  released: boolean;
  /** It was first made public after the event's treatment was. */
  later?: boolean;
  /** Whether its shares already reflect this corporate action. */
  took: (action: CorporateAction) => boolean;
}

export interface IndexRecord {
  rulebook: Rulebook;
  /** Oldest first. */
  reviews: readonly PublishedReview[];
  /** The steps that come before a change made on this day, without the event's own. */
  stepsBefore: (date: CalendarDate) => readonly Step[];
  ruling?: Ruling;
}

export interface Market {
  closesOn: (date: CalendarDate) => Promise<Closes>;
  calendars: readonly TradingCalendar[];
  /** The other events on record. */
  events: readonly MarketEvent[];
  /** A line as the latest review of any index saw it. */
  findLine: (id: string) => { line: Line; review: PublishedReview } | undefined;
}

/** One event in one index, while its treatment is being worked out. */
export class EventCase {
  readonly rulebook: Rulebook;
  readonly rules: MaintenanceRules;
  readonly changes: Change[] = [];
  readonly reasons: Reason[] = [];
  /** When the rules or a ruling say that it takes effect. */
  due: CalendarDate;
  /** What the index holds, with the moves made so far. Empty until `schedule`. */
  held = new Map<string, HeldLine>();
  latitude?: Latitude;
  reserve?: Treatment["reserve"];
  notice?: Treatment["notice"];
  follows?: string;

  constructor(
    readonly event: MarketEvent,
    readonly record: IndexRecord,
    readonly market: Market,
    /** The same event in the index that this one is drawn from, if the workspace runs that. */
    readonly parent?: EventCase,
    /** Set while the treatment is repeated on a review that was released before it. */
    readonly pending?: PublishedReview,
  ) {
    this.rulebook = record.rulebook;
    this.rules = maintenanceOf(record.rulebook);
    this.due = event.date;
  }

  get terms(): (Ruling & { kind: "terms" }) | undefined {
    return this.record.ruling?.kind === "terms" ? this.record.ruling : undefined;
  }

  get effective(): CalendarDate {
    return later(this.due, this.pending?.result.dates.effective ?? "");
  }

  /** The last close before the change. */
  get eve(): CalendarDate {
    return businessDays(this.due, -1);
  }

  /** An announcement after the close counts as made on the next business day. */
  get announced(): CalendarDate {
    const { announcedOn, afterClose } = this.event;
    return afterClose ? businessDays(announcedOn, 1) : onBusinessDay(announcedOn);
  }

  /** The review in force when the change is made. */
  get review(): PublishedReview | undefined {
    return this.record.reviews.findLast(
      ({ released, result }) => released && result.dates.effective <= this.effective,
    );
  }

  /** Sets the day, unless a ruling may and has. Returns the event's line if the index then holds it. */
  schedule(byRule: CalendarDate, movable = true): HeldLine | undefined {
    this.due = (movable ? this.terms?.effective : undefined) ?? onBusinessDay(byRule);
    this.held = this.heldOn(this.effective);
    return this.held.get(this.event.id);
  }

  heldOn(date: CalendarDate): Map<string, HeldLine> {
    return compositionOn(this.record.stepsBefore(date), date);
  }

  /** The trading days of a line's exchange, saying so where they are only taken to be the weekdays. */
  tradingDays(
    { listedIn, country }: { listedIn?: string; country: string },
    days: number,
    clause: string,
  ): CalendarDate {
    const calendar = this.market.calendars.find((loaded) => loaded.country === (listedIn ?? country));
    const date = businessDays(this.event.date, days, calendar);
    const covered = calendar && calendar.from <= this.event.date && date <= calendar.to;
    if (!covered && days > 0 && !this.reasons.some(({ kind }) => kind === "no-calendar"))
      this.because({ kind: "no-calendar", clause, country: listedIn ?? country });
    return date;
  }

  because(reason: Reason): void {
    this.reasons.push(reason);
  }

  /** Records a test, and returns whether it was met. */
  test(reason: Reason & { met: boolean }): boolean {
    this.because(reason);
    return reason.met;
  }

  move(move: Move, clause: string, on: CalendarDate = this.effective): void {
    const line = move.kind === "add" ? move.line : this.held.get(move.id);
    if (!line || (move.kind === "add" && this.held.has(line.id))) return;
    if (move.kind === "update" && isSubset(move.figures, line)) return;
    const effective = later(on, this.effective);
    const { company, name, currency, shares, investability, cappingFactor, icb } = line;
    const before =
      move.kind === "add" || move.kind === "delete"
        ? undefined
        : { shares, investability, cappingFactor, icb };
    applyStep(this.held, { effective, moves: [move] });
    const made = this.pending ? withoutPriceEffect(move, this.held.get(line.id)) : move;
    this.changes.push({
      effective,
      move: made,
      clause,
      company,
      name,
      currency,
      before,
      afterReview: this.pending?.result.review,
    });
  }

  /** The other events that have set one of the line's figures from a day on, up to this change. */
  settersOf(figure: keyof Figures, from: CalendarDate): NonNullable<Step["dated"]>[] {
    return this.record
      .stepsBefore(this.effective)
      .filter(({ effective }) => effective >= from && effective <= this.effective)
      .flatMap(({ dated, moves }) =>
        dated &&
        !dated.isAction &&
        moves.some((move) => move.kind === "update" && move.id === this.event.id && figure in move.figures)
          ? dated
          : [],
      );
  }

  changeTo(id: string, kind: Move["kind"]): Change | undefined {
    return this.changes.find(({ move }) => move.kind === kind && idOf(move) === id);
  }
}

/** By the time of a later review, the market's prices and the level already reflect the event. */
function withoutPriceEffect(move: Move, after: HeldLine | undefined): Move {
  if (move.kind === "add") return { kind: "add", line: move.line };
  if (move.kind === "delete") return { kind: "delete", id: move.id };
  if (move.kind === "update" || !after) return move;
  return { kind: "update", id: move.id, figures: { shares: after.shares, price: after.price } };
}

function isSubset(figures: Figures, line: HeldLine): boolean {
  return Object.entries(figures).every(([name, value]) => line[name as keyof Figures] === value);
}
