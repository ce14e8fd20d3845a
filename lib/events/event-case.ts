import { businessDays, later, onBusinessDay } from "../market/business-days";
import type { CalendarDate } from "../market/calendar-date";
import { idOf, type Figures, type HeldLine, type Move } from "../market/composition";
import type { KnownEvent, Moment } from "../market/facts";
import type { Market, MarketDay } from "../market/market-at";
import type { MarketEvent } from "../market/market-event";
import { maintenanceOf, type MaintenanceRules } from "../rulebook/maintenance-of";
import type { Rulebook } from "../rulebook/rulebook";
import { announcementDay, departureOf, type Departure } from "./departure";
import { factorsOf } from "./factors";
import { keepingWeight } from "./keeping-weight";
import { makeMove, setReserves, type DeterminedReview, type IndexState } from "./index-state";
import type { Change, Latitude, Reason, EventRuling, Treatment } from "./treatment";

/**
 * What an event does to an index, as it unfolds. It yields each day that it is waiting for, and goes on when the index
 * has reached that morning, so whatever it reads has been settled by the things that took effect before it.
 */
export type Course<Result = void> = Generator<CalendarDate, Result, void>;

/** How an event stands with an index's managers. */
export interface Handling {
  ruling?: EventRuling;
  /** When its treatment was made public. A review that was determined after that has allowed for it. */
  settledAt: Moment;
  /** Nobody is there to decide, so the rules' usual course is taken wherever they leave a choice. */
  unattended?: boolean;
}

/** An index with all that it takes to judge a line on some day. */
export interface Standpoint {
  rulebook: Rulebook;
  state: IndexState;
  market: Market;
  handling?: Handling;
  /** The index that it is drawn from, if that is run too. */
  parent?: Standpoint & { promised?: HeldLine };
}

/** One event in one index, while its treatment is being worked out. */
export class EventCase implements Standpoint {
  readonly event: MarketEvent;
  readonly rules: MaintenanceRules;
  readonly changes: Change[] = [];
  readonly reasons: Reason[] = [];
  /** The day that it has reached, or is waiting for. */
  effective: CalendarDate = "";
  finished = false;
  /** Set while it is being carried over to a review's lines. */
  carrying = false;
  /** A new issue that has qualified, and is waiting for its day. */
  promised?: HeldLine;
  latitude?: Latitude;
  reserve?: Treatment["reserve"];
  notice?: Treatment["notice"];
  follows?: string;

  constructor(
    readonly known: KnownEvent,
    readonly rulebook: Rulebook,
    readonly state: IndexState,
    readonly market: Market,
    readonly handling: Handling,
    /** The same event in the index that this one is drawn from. */
    readonly parent?: EventCase,
    /** And in the rungs above it, if it is on a ladder. */
    readonly above: readonly EventCase[] = [],
  ) {
    this.event = known.facts;
    this.rules = maintenanceOf(rulebook);
  }

  get held(): ReadonlyMap<string, HeldLine> {
    return this.state.holdings;
  }

  get review(): DeterminedReview | undefined {
    return this.state.review;
  }

  get terms(): (EventRuling & { kind: "terms" }) | undefined {
    return this.handling.ruling?.kind === "terms" ? this.handling.ruling : undefined;
  }

  /** A suspended line is held at its price whatever is decided. */
  get declined(): boolean {
    return this.handling.ruling?.kind === "decline" && this.event.type !== "suspension";
  }

  get announced(): CalendarDate {
    return announcementDay(this.event);
  }

  /** The market as the day opens: that day's shares, at the last closes restated for that morning's actions. */
  get opening(): MarketDay {
    return this.market.at(this.effective, businessDays(this.effective, -1));
  }

  /** Waits for the day that the rules give, or that a ruling has set. Returns the event's line if it is then held. */
  *on(byRule: CalendarDate, movable = true): Course<HeldLine | undefined> {
    const day = (movable ? this.terms?.effective : undefined) ?? onBusinessDay(byRule);
    const next = later(this.waitedFor, day);
    this.effective = this.waitedFor = next;
    yield next;
    this.effective = next;
    return this.held.get(this.event.id);
  }

  private waitedFor: CalendarDate = "";

  /** Waits until the index that this one is drawn from has done with the event. */
  *afterParent(): Course<HeldLine | undefined> {
    const { parent } = this;
    do yield* this.on(parent?.waitedFor || this.event.date, !parent || this.terms !== undefined);
    while (parent && !parent.finished && !this.terms);
    return this.held.get(this.event.id);
  }

  /** What keeps a line from joining today. */
  departureOf(id: string): Departure | undefined {
    const asOf = this.parent?.review?.result.dates.cutOff;
    return departureOf(this.market, id, this.effective, this.rulebook, asOf);
  }

  /** The trading days of a line's exchange, saying so under a `clause` where they are only taken to be the weekdays. */
  tradingDays(
    { listedIn, country }: { listedIn?: string; country: string },
    days: number,
    clause?: string,
  ): CalendarDate {
    const calendar = this.market.facts.calendars.find((loaded) => loaded.country === (listedIn ?? country));
    const date = businessDays(this.event.date, days, calendar);
    const covered = calendar && calendar.from <= this.event.date && date <= calendar.to;
    if (clause && !covered && days > 0 && !this.reasons.some(({ kind }) => kind === "no-calendar"))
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

  /** One that would change nothing is left out. */
  move(given: Move, clause: string): void {
    let move = given;
    const line = move.kind === "add" ? move.line : this.held.get(move.id);
    if (!line || !this.review || this.declined || (move.kind === "add" && this.held.has(line.id))) return;
    if (move.kind === "update" && isSubset(move.figures, line)) return;
    if (move.kind === "update") move = { ...move, figures: keepingWeight(this.rulebook, line, move.figures) };
    const { effective, event } = this;
    const { company, name, currency, shares, investability, icb } = line;
    const before =
      move.kind === "add" || move.kind === "delete"
        ? undefined
        : { shares, investability, ...factorsOf(line), icb };
    makeMove(this.state, { effective, move, event, eventId: this.known.id });
    const afterReview = this.carrying ? this.review.result.review : undefined;
    this.changes.push({ effective, move, clause, company, name, currency, before, afterReview });
  }

  listReserves(review: DeterminedReview, companies: string[]): void {
    if (this.declined) return;
    this.reserve = { effective: this.effective, review: review.result.review, companies };
    setReserves(this.state, this.reserve);
  }

  changeTo(id: string, kind: Move["kind"]): Change | undefined {
    return this.changes.find(({ move }) => move.kind === kind && idOf(move) === id);
  }

  /** The other events of this type that befall the same company on the same day, and this one, in their order. */
  together(): KnownEvent[] {
    const { id, type, date } = this.event;
    const company = this.market.history(id).on(date)?.line.company ?? id;
    return [...new Set([id, ...this.market.ids(company)])].flatMap((line) =>
      this.market
        .eventsOf(line)
        .filter(({ facts }) => facts.id === line && facts.type === type && facts.date === date),
    );
  }

  get treatment(): Treatment {
    const { changes, reasons, reserve, latitude, follows } = this;
    const first = changes[0]?.effective;
    const notice = first ? (this.notice ?? { by: businessDays(first, -1) }) : null;
    const { id: index, name } = this.rulebook;
    return { index, name, changes, reasons, reserve, notice, latitude, follows: first && follows };
  }
}

export function isSubset(figures: Figures, line: HeldLine): boolean {
  return Object.entries(figures).every(
    ([name, value]) => (line[name as keyof Figures] ?? (name === "suspended" ? false : undefined)) === value,
  );
}
