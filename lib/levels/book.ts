import { dayNumber, type CalendarDate } from "../market/calendar-date";
import { applyStep, idOf, factorIn, type HeldLine, type Move } from "../market/composition";
import { Basket, Quotes } from "./basket";
import { applyEvent } from "./position";
import { figureOf, type Adjustment, type Place, type SavedBook } from "./saved-state";
import { SlotGroups } from "./slot-groups";
import { marketOf, WHOLE, type LevelStep, type PartRules } from "./timeline-input";

/** A change of divisor by less than this is what floats make of none, as in a split. */
const NO_CHANGE = 1e-14;

const NONE: readonly never[] = [];

type Parts = ReturnType<PartRules["partsOf"]>;

/** The parts that hold a line. */
type Placing = readonly (Parts[number] & { basket: Basket })[];

export interface Applied {
  adjustments: Adjustment[];
  /** The slots that joined at their last known price. */
  joined: number[];
  /** The index points that a stated price of leaving cost each part. */
  writeDowns: { part: string; slot: number; points: number }[];
}

/** An index's lines as its timeline changes them, and a basket for it and for each sub-index. */
export class Book {
  /** A slot for every line that is ever held, in id order. */
  readonly slots: ReadonlyMap<string, number>;
  readonly quotes: Quotes;
  /** By slot: the day of its price. */
  readonly priceDay: Float64Array;
  /** By slot: the line as it is held, or as it last was. */
  readonly lines: (HeldLine | undefined)[];
  readonly held = new Map<string, HeldLine>();
  /** By slot: 1 if it is held. */
  readonly isHeld: Uint8Array;
  /** The slots that are held. */
  readonly byCurrency = new SlotGroups();
  readonly byMarket = new SlotGroups();
  /** Those that are not suspended, by market. */
  readonly dealing = new SlotGroups();
  readonly baskets = new Map<string, Basket>();
  /** By slot. */
  readonly placed: Placing[];
  /** By slot: what is added to the closes of a partly paid line. */
  private readonly calls = new Map<number, number>();
  /** By slot, until its next close: the last close of a line as it was before a corporate action. */
  readonly unadjusted = new Map<number, number>();
  private readonly linesOf = new Map<string, Set<string>>();
  /** By slot: the day on which it last joined at its own price, which a review has adjusted already. */
  private readonly pricedOnEntry = new Map<number, CalendarDate>();
  private readonly placings = new WeakMap<Parts, Placing>();
  private rules: PartRules | undefined;
  private opened = false;
  private readonly opening: LevelStep["opening"];

  /** `rateOf` gives a line's rate at the last close. With `only`, no other part is calculated. */
  constructor(
    steps: readonly LevelStep[],
    private readonly base: number,
    private readonly rateOf: (line: HeldLine) => number,
    private readonly only?: string,
    saved?: SavedBook,
  ) {
    this.opening = saved ? saved.opening : steps[0]?.opening;
    const ids = new Set(saved?.lines.map(({ id }) => id));
    for (const { lines = [], moves } of steps) {
      for (const { id } of lines) ids.add(id);
      for (const move of moves) ids.add(idOf(move));
    }
    this.slots = new Map([...ids].sort().map((id, slot) => [id, slot]));
    this.quotes = new Quotes(ids.size);
    this.priceDay = new Float64Array(ids.size).fill(-Infinity);
    this.isHeld = new Uint8Array(ids.size);
    this.lines = Array.from(ids, () => undefined);
    this.placed = Array.from(ids, () => NONE);
  }

  /** Makes a step's changes at the previous close, and resets the divisor of each part that they touch. */
  apply({ effective, lines, moves, rules }: LevelStep): Applied {
    const applied: Applied = { adjustments: [], joined: [], writeDowns: [] };
    const touched = new Set<Placing>();
    this.rules = rules ?? this.rules;
    if (lines) {
      this.opened ||= lines.length > 0;
      const before = [...this.held.keys()];
      applyStep(this.held, { effective, lines, moves: [] });
      const joining: string[] = [];
      for (const line of lines) {
        const stays = this.isHeld[this.slots.get(line.id) as number];
        if (!stays) joining.push(line.id);
        this.enter(line, effective, stays ? null : applied);
      }
      for (const id of [...before, ...joining]) this.place(id, touched);
    }
    // As in `compositionOn`, an index holds nothing before its first review.
    for (const move of this.opened ? moves : []) this.move(move, effective, applied, touched);

    const changed = new Map<string, Basket>();
    for (const placing of touched) for (const { id, basket } of placing) changed.set(id, basket);
    for (const [part, basket] of changed) {
      const after = basket.marketValue();
      if (Math.abs(after / basket.value - 1) < NO_CHANGE) continue;
      const { from, to } = basket.absorb(after);
      if (basket.started && from !== to) applied.adjustments.push({ part, from, to });
    }
    return applied;
  }

  /** Puts the lines that are held at their own prices, whatever closes have been taken. */
  priceAsGiven(day: number): void {
    for (const { id, price } of this.held.values()) {
      const slot = this.slots.get(id) as number;
      [this.quotes.price[slot], this.priceDay[slot]] = [Number(price), day];
    }
  }

  /** A day's closes, with each partly paid line priced as if its calls had been paid. */
  withCalls(closes: Float64Array | null): Float64Array | null {
    if (!closes || this.calls.size === 0) return closes;
    const raised = closes.slice();
    for (const [slot, calls] of this.calls) raised[slot] = (closes[slot] as number) + calls;
    return raised;
  }

  private move(move: Move, effective: CalendarDate, applied: Applied, touched: Set<Placing>): void {
    const id = idOf(move);
    const slot = this.slots.get(id) as number;
    if (this.held.has(id) === (move.kind === "add")) return;
    const { price } = this.quotes;
    if (move.kind === "add") {
      this.enter(move.line, effective, move.stated ? null : applied);
      if (move.stated)
        [price[slot], this.priceDay[slot]] = [Number(move.line.price), dayNumber(effective) - 1];
    } else if (move.kind === "delete" && move.price !== undefined) {
      for (const { id: part, basket } of this.placed[slot] ?? NONE)
        applied.writeDowns.push({ part, slot, points: basket.writeDown(slot, Number(move.price)) });
    } else if (move.kind === "action" && !(move.priceOnly && this.pricedOnEntry.get(slot) === effective)) {
      const position = { id, units: 1, price: price[slot] as number };
      if (!this.unadjusted.has(slot)) this.unadjusted.set(slot, position.price);
      applyEvent(position, { ...move, exDate: effective });
      price[slot] = position.price;
    }
    applyStep(this.held, { effective, moves: [move] });
    const siblings = this.rules?.ownListings && this.linesOf.get(this.lines[slot]?.company ?? "");
    for (const other of siblings || [id]) this.place(other, touched);
  }

  /** Gives a line its rate and, if it is `joining`, the later of its last close and the price that came with it. */
  private enter(line: HeldLine, effective: CalendarDate, joining: Applied | null): void {
    const slot = this.slots.get(line.id) as number;
    const { price, rate } = this.quotes;
    const perUsd = this.rateOf(line);
    const calls = Number(line.calls ?? 0);
    price[slot] = (price[slot] as number) + calls - (this.calls.get(slot) ?? 0);
    if (calls > 0) this.calls.set(slot, calls);
    else this.calls.delete(slot);
    if (joining) {
      this.unadjusted.delete(slot);
      const newer = line.priceDate < effective && dayNumber(line.priceDate) > (this.priceDay[slot] as number);
      if (newer || Number.isNaN(price[slot])) {
        [price[slot], this.priceDay[slot]] = [Number(line.price), dayNumber(line.priceDate)];
        this.pricedOnEntry.set(slot, effective);
      }
      joining.joined.push(slot);
    } else if (this.lines[slot]?.currency !== line.currency)
      price[slot] = ((price[slot] as number) * perUsd) / (rate[slot] as number);
    rate[slot] = perUsd;
    if (this.lines[slot]?.company !== line.company)
      this.linesOf.set(line.company, (this.linesOf.get(line.company) ?? new Set<string>()).add(line.id));
    this.lines[slot] = line;
  }

  /** Puts a line into the baskets that should hold it, and takes it out of the others. */
  private place(id: string, touched: Set<Placing>): void {
    const slot = this.slots.get(id) as number;
    const line = this.held.get(id);
    const placing = line ? this.placing(this.rules?.partsOf(line) ?? NONE) : NONE;
    const before = this.placed[slot] ?? NONE;
    if (before !== placing)
      for (const { id: part, basket } of before)
        if (!placing.some((own) => own.id === part)) basket.hold(slot, 0);
    touched.add(before).add(placing);
    this.placed[slot] = placing;
    this.isHeld[slot] = line ? 1 : 0;
    this.byCurrency.set(slot, line?.currency);
    this.byMarket.set(slot, line && marketOf(line));
    this.dealing.set(slot, line && !line.suspended ? marketOf(line) : undefined);
    if (!line) return;
    this.lines[slot] = line;
    const [shares, whole] = [Number(line.shares), this.factors(line, WHOLE, false)];
    for (const { id: part, uncapped, basket } of placing) {
      const own = uncapped || this.rules?.ownListings ? this.factors(line, part, uncapped) : whole;
      basket.hold(slot, shares * own.investability * own.cappingFactor);
    }
  }

  /** The baskets of the index and of some sub-indices. Thousands of lines share each such list. */
  private placing(subIndices: Parts): Placing {
    const known = this.placings.get(subIndices);
    if (known) return known;
    const placing = [{ id: WHOLE, uncapped: false }, ...subIndices]
      .filter(({ id }) => id === (this.only ?? id))
      .map(({ id, uncapped }) => {
        const basket = this.basketOf(id);
        // A spread would give each of these a shape of its own, which makes every read of one slow.
        return { id, uncapped, basket };
      });
    this.placings.set(subIndices, placing);
    return placing;
  }

  /** A line's factors in a part, which may differ from those in the whole index. */
  factors(
    line: HeldLine,
    part: string,
    uncapped = this.rules?.partsOf(line).find(({ id }) => id === part)?.uncapped,
  ): { investability: number; cappingFactor: number } {
    const cappingFactor = Number(uncapped ? factorIn(line, part) : line.cappingFactor);
    if (part === WHOLE || !this.rules?.ownListings)
      return { investability: Number(line.investability), cappingFactor };
    const listings = new Set<string | undefined>();
    for (const id of this.linesOf.get(line.company) ?? []) {
      const other = this.held.get(id);
      if (other?.company === line.company && this.rules.partsOf(other).some((own) => own.id === part))
        listings.add(other.listedIn);
    }
    return {
      investability: (Number(line.investability) * (line.listings ?? 1)) / listings.size,
      cappingFactor,
    };
  }

  private basketOf(id: string): Basket {
    const basket = this.baskets.get(id) ?? new Basket(this.quotes, this.base, this.opening?.levels[id]);
    this.baskets.set(id, basket);
    return basket;
  }

  /** Between two days. It comes with the place that it gave each slot. */
  save(): { saved: SavedBook; placeOf: (slot: number) => Place } {
    const slots = this.lines.flatMap((line, slot) => (line ? slot : []));
    const places = new Int32Array(this.quotes.size);
    slots.forEach((slot, place) => (places[slot] = place));
    const placeOf = (slot: number): Place => places[slot] as Place;
    const placesOf = (ids: Iterable<string>): Place[] =>
      Array.from(ids, (id) => placeOf(this.slots.get(id) as number));
    const column = (figures: Float64Array): number[] => slots.map((slot) => figures[slot] as number);
    const { price, rate, openRate } = this.quotes;
    const saved: SavedBook = {
      lines: slots.map((slot) => this.lines[slot] as HeldLine),
      quotes: {
        price: column(price),
        priceDay: column(this.priceDay),
        rate: column(rate),
        openRate: column(openRate),
      },
      held: placesOf(this.held.keys()),
      groups: this.groupings.map(({ groups }) => Array.from(groups, ([key, own]) => [key, own.map(placeOf)])),
      companies: Array.from(this.linesOf, ([company, ids]) => [company, placesOf(ids)]),
      calls: Array.from(this.calls, ([slot, calls]) => [placeOf(slot), calls]),
      unadjusted: Array.from(this.unadjusted, ([slot, close]) => [placeOf(slot), close]),
      baskets: Array.from(this.baskets, ([part, basket]) => [part, basket.save()]),
      opening: this.opening,
    };
    return { saved, placeOf };
  }

  /** For a book that was constructed with `saved`. `rules` are those that were in force. It gives the slot of each place. */
  restore(saved: SavedBook, rules: PartRules | undefined): (place: Place) => number {
    const slots = saved.lines.map(({ id }) => this.slots.get(id) as number);
    const slotOf = (place: Place): number => slots[place] as number;
    const lineAt = (place: Place): HeldLine => saved.lines[place] as HeldLine;
    [this.rules, this.opened] = [rules, true];
    slots.forEach((slot, place) => {
      this.lines[slot] = lineAt(place);
      this.priceDay[slot] = saved.quotes.priceDay[place] ?? -Infinity;
      this.quotes.price[slot] = figureOf(saved.quotes.price[place]);
      this.quotes.rate[slot] = figureOf(saved.quotes.rate[place]);
      this.quotes.openRate[slot] = figureOf(saved.quotes.openRate[place]);
    });
    for (const place of saved.held) this.held.set(lineAt(place).id, lineAt(place));
    this.groupings.forEach((groups, at) => {
      for (const [key, places] of saved.groups[at] ?? [])
        for (const place of places) groups.set(slotOf(place), key);
    });
    for (const [company, places] of saved.companies)
      this.linesOf.set(company, new Set(places.map((place) => lineAt(place).id)));
    for (const [place, calls] of saved.calls) this.calls.set(slotOf(place), calls);
    for (const [place, close] of saved.unadjusted) this.unadjusted.set(slotOf(place), close);
    for (const [part, figures] of saved.baskets)
      if (part === (this.only ?? part)) this.basketOf(part).restore(figures);
    const touched = new Set<Placing>();
    for (const id of this.held.keys()) this.place(id, touched);
    return slotOf;
  }

  private get groupings(): SlotGroups[] {
    return [this.byCurrency, this.byMarket, this.dealing];
  }
}
