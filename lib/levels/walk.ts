import { dateOfDay, dayNumber, type CalendarDate } from "../market/calendar-date";
import type { HeldLine, Step } from "../market/composition";
import { lastRate } from "../market/panel";
import type { Basket } from "./basket";
import { Book, type Applied } from "./book";
import type { Adjustment, SavedWalk } from "./saved-state";
import { Flags } from "./flags";
import { Markets } from "./markets";
import { PanelReader } from "./panel-reader";
import { checkDividend } from "./position";
import { marketOf, WHOLE, type PartRules, type TimelineInput } from "./timeline-input";
import { DEFAULT_TOLERANCES } from "./tolerances";

/** Closes are read from this long before the first review, whose own prices are no older. */
const LEAD_IN_DAYS = 62;

export interface DivisorChange extends Adjustment {
  /** The first day with a level on which it applies. */
  date: CalendarDate;
  cause: Step["cause"];
}

/** A day that has a level, for as long as the walk stands at its close. */
export interface ClosedDay {
  date: CalendarDate;
  /** The day of the previous level, or null on the base date. */
  previous: CalendarDate | null;
  /** Whether any line of the index had a close. */
  priced: boolean;
  /** The parts that have a level. */
  closed: Map<string, Basket>;
  /** By slot: the previous close, adjusted for that morning's changes. */
  openPrice: Float64Array;
  dividends: { slot: number; amount: number; withholding: number }[];
  writeDowns: Applied["writeDowns"];
}

/** Takes an index through its timeline a day at a time. Every stored level, file and breakdown comes from this. */
export class Walk {
  readonly book: Book;
  readonly flags = new Flags();
  readonly markets: Markets;
  readonly changes: DivisorChange[] = [];
  private readonly readers: Record<"prices" | "dividends" | "withholding", PanelReader>;
  /** For a currency with no loaded rate yet: the one that came with its first line. */
  private readonly assumed = new Map<string, number>();
  private readonly rates = new Map<string, { value: number; day: number }>();
  private nextStep = 0;
  private readonly start: number;
  private today: number;
  /** The last day whose closes were taken, and the last that had a level. */
  private lastClose = -Infinity;
  private previous: CalendarDate | null = null;
  private waiting = Walk.nothingWaiting();

  constructor(
    private readonly input: TimelineInput,
    only?: string,
  ) {
    const { steps, daily, calendars, base, tolerances = DEFAULT_TOLERANCES } = input;
    this.book = new Book(steps, base, (line) => this.rateFor(line), only, input.resume?.state.walk.book);
    this.markets = new Markets(calendars, this.book, this.flags, tolerances.line);
    const reader = (kind: keyof typeof daily): PanelReader => new PanelReader(daily[kind], this.book.slots);
    this.readers = {
      prices: reader("prices"),
      dividends: reader("dividends"),
      withholding: reader("withholding"),
    };
    this.today = steps[0] ? dayNumber(steps[0].effective) - LEAD_IN_DAYS : Infinity;
    this.start = input.resume ? dayNumber(input.resume.state.walk.start) : this.today;
    if (input.resume) this.restore(input.resume.state.walk, input.resume.rules);
  }

  private static nothingWaiting(): Pick<ClosedDay, "dividends" | "writeDowns"> & {
    changes: Omit<DivisorChange, "date">[];
  } {
    return { dividends: [], writeDowns: [], changes: [] };
  }

  *through(until: CalendarDate): Generator<ClosedDay> {
    const { quotes } = this.book;
    const openPrice = new Float64Array(quotes.size);
    for (const [first, last] = [this.today, dayNumber(until)]; this.today <= last;) {
      const day = this.today++;
      if ((day - first) % 50 === 0) this.input.onProgress?.(day - first, last - first + 1);
      const date = dateOfDay(day);
      this.open(date);
      this.collectDividends(day);
      openPrice.set(quotes.price);
      const { calculated, priced } = this.markets.take(
        date,
        this.book.withCalls(this.readers.prices.on(day)),
      );
      const [start] = this.input.steps;
      if (start?.opening && start.effective === date) {
        yield this.closeAsGiven(date, openPrice);
        this.flags.discard();
        continue;
      }
      const counts = this.previous !== null || (priced && date >= (this.input.from ?? ""));
      if (calculated && counts) yield this.close(date, priced, openPrice);
      else if (calculated) this.moveRates(day);
      if (!counts) this.flags.discard();
      if (!counts) this.waiting = Walk.nothingWaiting();
      this.flags.file(date);
    }
  }

  /** Makes the changes that take effect by the open of a day. */
  open(date: CalendarDate): void {
    const { book, markets, waiting } = this;
    for (let step; (step = this.input.steps[this.nextStep]) && step.effective <= date; this.nextStep++) {
      const { adjustments, joined, writeDowns } = book.apply(step);
      for (const adjustment of adjustments) waiting.changes.push({ ...adjustment, cause: step.cause });
      waiting.writeDowns.push(...writeDowns);
      for (const { part } of writeDowns)
        if (!book.baskets.get(part)?.started) this.flags.raise("restart", part);
      for (const move of step.moves)
        if (move.kind === "action") markets.forget(book.slots.get(move.id) ?? -1);
      for (const slot of joined) {
        const line = book.lines[slot] as HeldLine;
        const stale = (book.priceDay[slot] as number) < this.lastClose;
        if (this.previous && stale && markets.isOpen(marketOf(line), this.previous) !== false)
          this.flags.raise("stale-entry", line.id);
      }
    }
  }

  /** The points that stated prices of leaving have cost a part since the last close. */
  writtenDown(part: string): number {
    return this.waiting.writeDowns.reduce((lost, own) => lost + (own.part === part ? own.points : 0), 0);
  }

  /** A currency's rate at the last close, and the day that it is from. */
  rate(currency: string): { value: number; day: number } {
    const known = this.rates.get(currency) ?? lastRate(this.input.daily.fx, currency, this.lastClose);
    if (known) this.rates.set(currency, known);
    return known ?? { value: this.assumed.get(currency) ?? NaN, day: -Infinity };
  }

  private rateFor({ currency, perUsd }: HeldLine): number {
    if (!this.assumed.has(currency)) this.assumed.set(currency, Number(perUsd));
    const { value, day } = this.rate(currency);
    if (this.previous && day === -Infinity) this.flags.raise("missing-rate", currency);
    return value;
  }

  /** What goes ex on a day with no level counts on the next that has one. */
  private collectDividends(day: number): void {
    const row = this.readers.dividends.rowOn(day);
    if (!row) return;
    const { values, keys } = row;
    for (let column = 0; column < values.length; column++) {
      const amount = values[column] as number;
      const slot = amount > 0 ? this.book.slots.get(keys[column] as string) : undefined;
      if (slot === undefined) continue;
      const withholding = this.readers.withholding.figureOn(day, keys[column] as string);
      this.waiting.dividends.push({ slot, amount, withholding });
    }
  }

  private moveRates(day: number): void {
    const { rate, openRate } = this.book.quotes;
    openRate.set(rate);
    this.lastClose = day;
    this.rates.clear();
    for (const [currency, slots] of this.book.byCurrency.groups) {
      const { value, day: quotedOn } = this.rate(currency);
      if (quotedOn < day) this.flags.raise("missing-rate", currency);
      for (const slot of slots) rate[slot] = value;
    }
  }

  /** The levels of an opening go with the prices that were approved with it, so its day needs no other data. */
  private closeAsGiven(date: CalendarDate, openPrice: Float64Array): ClosedDay {
    this.book.priceAsGiven(dayNumber(date));
    openPrice.set(this.book.quotes.price);
    return this.close(date, true, openPrice);
  }

  private close(date: CalendarDate, priced: boolean, openPrice: Float64Array): ClosedDay {
    const { book, previous } = this;
    const { changes, writeDowns, dividends: due } = this.waiting;
    const dividends: ClosedDay["dividends"] = [];
    for (const { slot, amount, withholding: stated } of previous ? due : []) {
      const { id = "" } = book.lines[slot] ?? {};
      if (!book.held.has(id)) continue;
      checkDividend(id, date, amount, openPrice[slot] as number);
      if (Number.isNaN(stated)) this.flags.raise("no-withholding", id);
      const withholding = stated || 0;
      for (const { basket } of book.placed[slot] ?? []) basket.receive(slot, amount, withholding);
      dividends.push({ slot, amount, withholding });
    }
    const { home = "USD" } = this.input;
    const homeRate = this.rate(home).value;
    this.moveRates(dayNumber(date));
    const before = book.baskets.get(WHOLE)?.levels.capital ?? NaN;
    const closed = new Map([...book.baskets].filter(([, basket]) => basket.close()));
    const level = (closed.get(WHOLE)?.levels.capital ?? NaN) * (this.rate(home).value / homeRate || 1);
    this.flags.judgeLevel(level, before, this.input.tolerances?.level);
    for (const change of changes) this.changes.push({ date, ...change });
    [this.previous, this.waiting] = [date, Walk.nothingWaiting()];
    return { date, previous, priced, closed, openPrice, dividends, writeDowns };
  }

  /** Between two days. Null until it has had a level. */
  save(): SavedWalk | null {
    if (!this.previous) return null;
    const { saved: book, placeOf } = this.book.save();
    return {
      start: dateOfDay(this.start),
      next: dateOfDay(this.today),
      previous: this.previous,
      book,
      late: Array.from(this.markets.late, ([slot, close]) => [placeOf(slot), close]),
      assumed: [...this.assumed],
      changes: [...this.waiting.changes],
      writeDowns: this.waiting.writeDowns.map((own) => ({ ...own, slot: placeOf(own.slot) })),
    };
  }

  private restore(saved: SavedWalk, rules: PartRules | undefined): void {
    const slotOf = this.book.restore(saved.book, rules);
    [this.today, this.lastClose, this.previous] = [
      dayNumber(saved.next),
      dayNumber(saved.previous),
      saved.previous,
    ];
    this.markets.catchUp(this.input.daily.prices, this.start, this.today);
    for (const [place, close] of saved.late) this.markets.late.set(slotOf(place), close);
    for (const [currency, rate] of saved.assumed) this.assumed.set(currency, rate);
    this.waiting.changes.push(...saved.changes);
    this.waiting.writeDowns.push(...saved.writeDowns.map((own) => ({ ...own, slot: slotOf(own.slot) })));
    // These are read again, because a line that is about to join may have one.
    for (let day = this.lastClose + 1; day < this.today; day++) this.collectDividends(day);
  }
}
