import { figureOf, type SavedFigure } from "./saved-state";

/** What each line is quoted at, by its slot. Baskets share one, and whoever drives them keeps it up to date. */
export class Quotes {
  /** The last close, adjusted for any event since. */
  readonly price: Float64Array;
  /** Units of the line's currency to the US dollar. */
  readonly rate: Float64Array;
  /** The rate at the previous close. */
  readonly openRate: Float64Array;
  /** Units of the index's own currency to the US dollar. */
  unit = 1;

  constructor(readonly size: number) {
    const blank = (): Float64Array => new Float64Array(size).fill(NaN);
    [this.price, this.rate, this.openRate] = [blank(), blank(), blank()];
  }
}

export interface Returns {
  capital: number;
  total: number;
  net: number;
}

/** Less than this share of a basket's value is what floats leave of nothing. */
const DUST = 1e-13;

/**
 * The one calculation: an index's lines, its divisor and its levels. Only a price or a rate moves a level; anything
 * else moves the divisor. A day is: changes and `absorb`, then dividends, then new quotes, then `close`.
 */
export class Basket {
  /** By slot: shares × investability × capping factor. */
  readonly units: Float64Array;
  /** Market value at the last close, after any change since. */
  value = 0;
  /** NaN until its first close. */
  divisor = NaN;
  levels: Returns = { capital: NaN, total: NaN, net: NaN };
  /** As if no exchange rate had ever moved. */
  local: Returns = this.levels;
  /** The day's dividends in index points, before and after tax. */
  private income = { gross: 0, net: 0 };
  /** The level at which it stands while it holds nothing. */
  private parked = NaN;
  private held: Int32Array | null = null;
  /** The units of `slots`, side by side: a sub-index holds few lines, and its `units` are mostly zeros. */
  private readonly packed: Float64Array;
  private isPacked = false;

  constructor(
    private readonly quotes: Quotes,
    private readonly base: number,
    /** Its first levels, if it was running before. */
    private readonly given?: Returns,
  ) {
    this.units = new Float64Array(quotes.size);
    this.packed = new Float64Array(quotes.size);
  }

  get started(): boolean {
    return !Number.isNaN(this.divisor);
  }

  /** Rising, so that a sum does not depend on the order in which lines joined. */
  get slots(): Int32Array {
    if (this.held) return this.held;
    const { units } = this;
    const found = new Int32Array(units.length);
    let count = 0;
    for (let slot = 0; slot < units.length; slot++) if (units[slot] !== 0) found[count++] = slot;
    return (this.held = found.subarray(0, count));
  }

  hold(slot: number, units: number): void {
    if ((units === 0) !== (this.units[slot] === 0)) this.held = null;
    if (units !== this.units[slot]) this.isPacked = false;
    this.units[slot] = units;
  }

  /** What the holding of a line is worth at so much a share: by default, its price. */
  worth(slot: number, perShare = this.quotes.price[slot] as number): number {
    const units = this.units[slot] as number;
    return units === 0 ? 0 : (units * perShare * this.quotes.unit) / (this.quotes.rate[slot] as number);
  }

  marketValue(): number {
    return this.valuations().atClose;
  }

  /** At the latest rates, and at those of the close before. This loop is most of the work, so it does both at once. */
  private valuations(): { atClose: number; atOpenRates: number } {
    const { slots } = this;
    const units = this.pack();
    const { price, rate, openRate, unit } = this.quotes;
    let atClose = 0;
    let atOpenRates = 0;
    for (let at = 0; at < slots.length; at++) {
      const slot = slots[at] as number;
      const own = (units[at] as number) * (price[slot] as number) * unit;
      atClose += own / (rate[slot] as number);
      atOpenRates += own / (openRate[slot] as number);
    }
    return { atClose, atOpenRates };
  }

  private pack(): Float64Array {
    const { slots, units, packed } = this;
    if (this.isPacked) return packed;
    this.isPacked = true;
    for (let at = 0; at < slots.length; at++) packed[at] = units[slots[at] as number] as number;
    return packed;
  }

  /** Lets a price stand in for a line's last close. The level bears the difference, which is returned in points. */
  writeDown(slot: number, price: number): number {
    const loss = this.worth(slot) - this.worth(slot, price);
    const points = loss / this.divisor;
    // A level of nothing can never move again, so the basket starts afresh.
    if (this.value - loss <= this.value * DUST) this.divisor = NaN;
    this.value -= loss;
    return points;
  }

  /** Resets the divisor so that a new market value gives the same level as the old. */
  absorb(after: number): { from: number; to: number } {
    const from = this.divisor;
    if (this.value === 0) this.divisor = this.started && after > 0 ? after / this.parked : from;
    else if (after === 0) this.parked = this.value / from;
    else this.divisor *= after / this.value;
    this.value = after;
    return { from, to: this.divisor };
  }

  /** Takes a dividend that goes ex today, at the previous close's rate. */
  receive(slot: number, amount: number, withholding: number): void {
    const points = this.worth(slot, amount) / this.divisor;
    this.income.gross += points;
    this.income.net += points * (1 - withholding);
  }

  /** Values it at the day's quotes. False if it holds nothing and has not moved, so that the day has no level. */
  close(): boolean {
    const { levels: last, income } = this;
    this.income = { gross: 0, net: 0 };
    const { atClose, atOpenRates } = this.valuations();
    this.value = atClose;
    if (!this.started) {
      if (this.value === 0) return false;
      const given = Number.isNaN(last.capital) ? this.given : undefined;
      this.levels = this.local = given ?? { capital: this.base, total: this.base, net: this.base };
      this.divisor = this.value / this.levels.capital;
      return true;
    }
    const empty = this.value === 0;
    if (empty && Math.abs(this.parked / last.capital - 1) < DUST) return false;
    const chain = (from: Returns, level: number): Returns => ({
      capital: (from.capital * level) / last.capital,
      total: (from.total * level) / (last.capital - income.gross),
      net: (from.net * level) / (last.capital - income.net),
    });
    const level = empty ? this.parked : this.value / this.divisor;
    this.local = chain(this.local, empty ? level : atOpenRates / this.divisor);
    this.levels = { ...chain(last, level), capital: level };
    return true;
  }

  /** Between two days. Its units are left out, because they follow from the lines. */
  save(): SavedFigure[] {
    const returns = [this.levels, this.local].flatMap(({ capital, total, net }) => [capital, total, net]);
    return [this.value, this.divisor, this.parked, ...returns];
  }

  restore(saved: readonly SavedFigure[]): void {
    const at = (place: number): number => figureOf(saved[place]);
    [this.value, this.divisor, this.parked] = [at(0), at(1), at(2)];
    this.levels = { capital: at(3), total: at(4), net: at(5) };
    this.local = { capital: at(6), total: at(7), net: at(8) };
  }
}
