import { dayNumber, type CalendarDate } from "../market/calendar-date";
import { applyStep, idOf, type HeldLine, type Move } from "../market/composition";
import { Basket, Quotes } from "./basket";
import { applyEvent } from "./position";
import { SlotGroups } from "./slot-groups";
import { marketOf, WHOLE, type LevelStep, type PartRules } from "./timeline-input";

/** A change of divisor by less than this is what floats make of none, as in a split. */
const NO_CHANGE = 1e-14;

const NONE: readonly never[] = [];

type Parts = ReturnType<PartRules["partsOf"]>;

interface Placing {
  parts: (Parts[number] & { basket: Basket })[];
  names: string[];
}

export interface Adjustment {
  part: string;
  from: number;
  to: number;
}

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
  readonly lines: (HeldLine | undefined)[] = [];
  readonly held = new Map<string, HeldLine>();
  /** By slot: 1 if it is held. */
  readonly isHeld: Uint8Array;
  /** The slots that are held. */
  readonly byCurrency = new SlotGroups();
  readonly byMarket = new SlotGroups();
  /** Those that are not suspended, by market. */
  readonly dealing = new SlotGroups();
  readonly baskets = new Map<string, Basket>();
  /** By slot: the parts that hold it. */
  readonly partsOf: (readonly string[] | undefined)[] = [];
  private readonly linesOf = new Map<string, Set<string>>();
  /** By slot: the day on which it last joined at its own price, which a review has adjusted already. */
  private readonly pricedOnEntry = new Map<number, CalendarDate>();
  private readonly placings = new WeakMap<Parts, Placing>();
  private rules: PartRules | undefined;

  /** `rateOf` gives a line's rate at the last close. With `only`, no other part is calculated. */
  constructor(
    steps: readonly LevelStep[],
    private readonly base: number,
    private readonly rateOf: (line: HeldLine) => number,
    private readonly only?: string,
  ) {
    const ids = new Set<string>();
    for (const { lines = [], moves } of steps) {
      for (const { id } of lines) ids.add(id);
      for (const move of moves) ids.add(idOf(move));
    }
    this.slots = new Map([...ids].sort().map((id, slot) => [id, slot]));
    this.quotes = new Quotes(ids.size);
    this.priceDay = new Float64Array(ids.size).fill(-Infinity);
    this.isHeld = new Uint8Array(ids.size);
  }

  /** Makes a step's changes at the previous close, and resets the divisor of each part that they touch. */
  apply({ effective, lines, moves, rules }: LevelStep): Applied {
    const applied: Applied = { adjustments: [], joined: [], writeDowns: [] };
    const touched = new Set<string>();
    this.rules = rules ?? this.rules;
    if (lines) {
      const before = new Set(this.held.keys());
      applyStep(this.held, { effective, lines, moves: [] });
      for (const line of lines) this.enter(line, effective, before.has(line.id) ? null : applied);
      for (const id of new Set([...before, ...this.held.keys()])) this.place(id, touched);
    }
    // As in `compositionOn`, an index holds nothing before its first review.
    for (const move of this.lines.length > 0 ? moves : []) this.move(move, effective, applied, touched);

    for (const part of touched) {
      const basket = this.baskets.get(part) as Basket;
      const after = basket.marketValue();
      if (Math.abs(after / basket.value - 1) < NO_CHANGE) continue;
      const { from, to } = basket.absorb(after);
      if (basket.started && from !== to) applied.adjustments.push({ part, from, to });
    }
    return applied;
  }

  private move(move: Move, effective: CalendarDate, applied: Applied, touched: Set<string>): void {
    const id = idOf(move);
    const slot = this.slots.get(id) as number;
    if (this.held.has(id) === (move.kind === "add")) return;
    const { price } = this.quotes;
    if (move.kind === "add") {
      this.enter(move.line, effective, move.stated ? null : applied);
      if (move.stated)
        [price[slot], this.priceDay[slot]] = [Number(move.line.price), dayNumber(effective) - 1];
    } else if (move.kind === "delete" && move.price !== undefined) {
      for (const part of this.partsOf[slot] ?? []) {
        const points = (this.baskets.get(part) as Basket).writeDown(slot, Number(move.price));
        applied.writeDowns.push({ part, slot, points });
      }
    } else if (move.kind === "action" && !(move.priceOnly && this.pricedOnEntry.get(slot) === effective)) {
      const position = { id, units: 1, price: price[slot] as number };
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
    if (joining) {
      const newer = line.priceDate < effective && dayNumber(line.priceDate) > (this.priceDay[slot] as number);
      if (newer || Number.isNaN(price[slot])) {
        [price[slot], this.priceDay[slot]] = [Number(line.price), dayNumber(line.priceDate)];
        this.pricedOnEntry.set(slot, effective);
      }
      joining.joined.push(slot);
    } else if (this.lines[slot]?.currency !== line.currency)
      price[slot] = ((price[slot] as number) * perUsd) / (rate[slot] as number);
    rate[slot] = perUsd;
    this.lines[slot] = line;
    this.linesOf.set(line.company, (this.linesOf.get(line.company) ?? new Set<string>()).add(line.id));
  }

  /** Puts a line into the baskets that should hold it, and takes it out of the others. */
  private place(id: string, touched: Set<string>): void {
    const slot = this.slots.get(id) as number;
    const line = this.held.get(id);
    const placing = line && this.placing(this.rules?.partsOf(line) ?? NONE);
    const names: readonly string[] = placing?.names ?? NONE;
    const before = this.partsOf[slot] ?? NONE;
    for (const part of before === names ? NONE : before) {
      if (!names.includes(part)) this.baskets.get(part)?.hold(slot, 0);
      touched.add(part);
    }
    this.partsOf[slot] = names;
    this.isHeld[slot] = line ? 1 : 0;
    this.byCurrency.set(slot, line?.currency);
    this.byMarket.set(slot, line && marketOf(line));
    this.dealing.set(slot, line && !line.suspended ? marketOf(line) : undefined);
    if (!line || !placing) return;
    this.lines[slot] = line;
    const [shares, whole] = [Number(line.shares), this.factors(line, WHOLE, false)];
    for (const { id: part, uncapped, basket } of placing.parts) {
      const own = uncapped || this.rules?.ownListings ? this.factors(line, part, uncapped) : whole;
      basket.hold(slot, shares * own.investability * own.cappingFactor);
      touched.add(part);
    }
  }

  /** The baskets of the index and of some sub-indices. Thousands of lines share each such list. */
  private placing(subIndices: Parts): Placing {
    const known = this.placings.get(subIndices);
    if (known) return known;
    const parts = [{ id: WHOLE, uncapped: false }, ...subIndices]
      .filter(({ id }) => id === (this.only ?? id))
      .map((part) => {
        const basket = this.baskets.get(part.id) ?? new Basket(this.quotes, this.base);
        this.baskets.set(part.id, basket);
        return { ...part, basket };
      });
    const placing = { parts, names: parts.map(({ id }) => id) };
    this.placings.set(subIndices, placing);
    return placing;
  }

  /** A line's factors in a part, which may differ from those in the whole index. */
  factors(
    line: HeldLine,
    part: string,
    uncapped = this.rules?.partsOf(line).find(({ id }) => id === part)?.uncapped,
  ): { investability: number; cappingFactor: number } {
    const cappingFactor = uncapped ? 1 : Number(line.cappingFactor);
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
}
