import { dayNumber } from "../market/calendar-date";
import { majorCurrency } from "../market/currency";
import type { Basket } from "./basket";
import { MonthlyHedge } from "./hedge";
import { BASES, CURRENCIES, MEASURES, VARIANTS, type Basis } from "./series";
import type { TimelineInput } from "./timeline-input";
import type { ClosedDay, Walk } from "./walk";

const columnFor = (basis: Basis): number => BASES.indexOf(basis) * VARIANTS.length;
const LOCAL = columnFor("local");
const COLUMNS = CURRENCIES.map((currency) => ({
  currency,
  plain: columnFor(currency),
  hedged: columnFor(`${currency}-hedged`),
}));

/** A part as it stood when the month's hedge was struck. */
interface Struck {
  row: Float64Array;
  weights: { currency: string; weight: number }[];
}

/** Turns each day's levels in US dollars into a row of all `MEASURES`, for each part. */
export class Variants {
  private readonly last = new Map<string, Float64Array>();
  private readonly struck = new Map<string, Struck>();
  /** By part, each currency's rate on the first day on which both had one. */
  private readonly firstRates = new Map<string, number[]>();
  private hedge: MonthlyHedge | undefined;
  private gains = new Map<string, Float64Array>();

  constructor(
    private readonly daily: TimelineInput["daily"],
    private readonly walk: Walk,
  ) {}

  rows(closedDay: ClosedDay): Map<string, Float64Array> {
    const { date, previous, closed } = closedDay;
    const day = dayNumber(date);
    if (previous && this.hedge?.month !== date.slice(0, 7)) {
      this.hedge = new MonthlyHedge(this.daily, previous, date.slice(0, 7));
      this.struck.clear();
      for (const [part, basket] of closed) this.strike(part, basket, closedDay, this.hedge);
    }
    this.gains = new Map();
    const rates = CURRENCIES.map((currency) => {
      const { value, day: quotedOn } = this.walk.rate(currency);
      if (quotedOn < day && quotedOn > -Infinity) this.walk.flags.raise("missing-rate", currency);
      return quotedOn > -Infinity ? value : NaN;
    });
    const rows = new Map([...closed].map(([part, basket]) => [part, this.row(part, basket, rates, day)]));
    for (const [part, row] of rows) this.last.set(part, row);
    return rows;
  }

  private row(part: string, basket: Basket, rates: readonly number[], day: number): Float64Array {
    const row = new Float64Array(MEASURES.length).fill(NaN);
    const first = this.firstRates.get(part) ?? [];
    this.firstRates.set(part, first);
    const struck = this.struck.get(part);
    row[MEASURES.length - 1] = basket.divisor;
    VARIANTS.forEach((variant, at) => (row[LOCAL + at] = basket.local[variant]));
    const gains = new Float64Array(COLUMNS.length);
    for (const { currency, weight } of struck?.weights ?? []) {
      const each = this.gain(currency, day);
      for (let home = 0; home < gains.length; home++)
        gains[home] = (gains[home] as number) + weight * (each[home] as number);
    }
    const levels = VARIANTS.map((variant) => basket.levels[variant]);
    COLUMNS.forEach(({ plain, hedged }, home) => {
      const rate = rates[home] as number;
      const moved = rate / (first[home] ||= rate);
      for (let at = 0; at < levels.length; at++) {
        const level = (row[plain + at] = (levels[at] as number) * moved);
        if (!struck) continue;
        const growth = level / (struck.row[plain + at] as number) + (gains[home] as number);
        row[hedged + at] = (struck.row[hedged + at] as number) * growth;
      }
    });
    return row;
  }

  /** By home currency. With no cover there is no hedge, and so no gain. */
  private gain(foreign: string, day: number): Float64Array {
    let known = this.gains.get(foreign);
    if (!known) {
      known = new Float64Array(CURRENCIES.map((home) => this.hedge?.gain(home, foreign, day) || 0));
      this.gains.set(foreign, known);
    }
    return known;
  }

  /** A hedged series starts, at the unhedged level, from the first close at which some holding can be hedged. */
  private strike(part: string, basket: Basket, { openPrice }: ClosedDay, hedge: MonthlyHedge): void {
    const row = this.last.get(part);
    if (!row || this.daily.forwards.length === 0) return;
    const { openRate } = this.walk.book.quotes;
    const values = new Map<string, number>();
    let total = 0;
    for (const [own, slots] of this.walk.book.byCurrency.groups) {
      let value = 0;
      for (const slot of slots) {
        const units = basket.units[slot] as number;
        if (units > 0) value += (units * (openPrice[slot] as number)) / (openRate[slot] as number);
      }
      const currency = majorCurrency(own) ?? own;
      if (value > 0) values.set(currency, (values.get(currency) ?? 0) + value);
      total += value;
    }
    const weights = [...values].map(([currency, value]) => ({ currency, weight: value / total }));
    const covered = [...values.keys()].filter((currency) => hedge.cover(currency) !== "none");
    for (const { currency: home, plain, hedged } of COLUMNS) {
      const starts = hedge.cover(home) !== "none" && covered.some((currency) => currency !== home);
      if (starts && Number.isNaN(row[hedged])) row.copyWithin(hedged, plain, plain + VARIANTS.length);
      if (Number.isNaN(row[hedged])) continue;
      for (const currency of [home, ...values.keys()])
        if (hedge.cover(currency) !== "current") this.walk.flags.raise("missing-forward", currency);
    }
    this.struck.set(part, { row, weights });
  }
}
