import { dayNumber } from "../market/calendar-date";
import { majorCurrency } from "../market/currency";
import type { Basket } from "./basket";
import { MonthlyHedge } from "./hedge";
import { figureOf, type SavedVariants } from "./saved-state";
import { BASES, CURRENCIES, MEASURES, measuresWith, VARIANTS, type Basis } from "./series";
import type { TimelineInput } from "./timeline-input";
import type { ClosedDay, Walk } from "./walk";

const columnFor = (basis: Basis): number => BASES.indexOf(basis) * VARIANTS.length;
const LOCAL = columnFor("local");
const COLUMNS = CURRENCIES.map((currency, home) => ({
  currency,
  home,
  plain: columnFor(currency),
  hedged: columnFor(`${currency}-hedged`),
}));

/** A part as it stood when the month's hedge was struck. */
interface Struck {
  row: Float64Array;
  weights: { weight: number; gains: Float64Array }[];
}

interface Exposure {
  currency: string;
  value: number;
}

/** Turns each day's levels in US dollars into a row of all its measures, for each part. */
export class Variants {
  private readonly last = new Map<string, Float64Array>();
  private readonly struck = new Map<string, Struck>();
  /** By part, each currency's rate on the first day on which both had one. */
  private readonly firstRates = new Map<string, number[]>();
  private hedge: MonthlyHedge | undefined;
  /** For each currency that was sold, the day's gain by home currency. */
  private readonly gains = new Map<string, Float64Array>();

  private readonly daily: TimelineInput["daily"];
  /** The standard ones, and then the further ones. */
  private readonly currencies: readonly string[];
  private readonly width: number;

  constructor(
    { daily, currencies = [] }: Pick<TimelineInput, "daily" | "currencies">,
    private readonly walk: Walk,
  ) {
    this.daily = daily;
    this.currencies = [...CURRENCIES, ...currencies];
    this.width = measuresWith(currencies).length;
  }

  rows(closedDay: ClosedDay): Map<string, Float64Array> {
    const { date, previous, closed } = closedDay;
    const day = dayNumber(date);
    if (previous && this.hedge?.month !== date.slice(0, 7)) {
      this.hedge = new MonthlyHedge(this.daily, previous, date.slice(0, 7));
      this.struck.clear();
      this.gains.clear();
      if (this.daily.forwards.length > 0) {
        const exposures = this.exposures(closedDay);
        for (const [part, basket] of closed) this.strike(part, exposures.get(basket) ?? [], this.hedge);
      }
    }
    // With no cover there is no hedge, and so no gain.
    for (const [foreign, gains] of this.gains)
      CURRENCIES.forEach((home, at) => (gains[at] = this.hedge?.gain(home, foreign, day) || 0));
    const rates = this.currencies.map((currency) => {
      const { value, day: quotedOn } = this.walk.rate(currency);
      if (quotedOn < day && quotedOn > -Infinity) this.walk.flags.raise("missing-rate", currency);
      return quotedOn > -Infinity ? value : NaN;
    });
    const rows = new Map<string, Float64Array>();
    const table = new Float64Array(closed.size * this.width).fill(NaN);
    for (const [part, basket] of closed) {
      const row = table.subarray(rows.size * this.width, (rows.size + 1) * this.width);
      this.fill(row, part, basket, rates);
      rows.set(part, row);
      this.last.set(part, row);
    }
    return rows;
  }

  private fill(row: Float64Array, part: string, basket: Basket, rates: readonly number[]): void {
    const first = this.firstRates.get(part) ?? [];
    this.firstRates.set(part, first);
    const struck = this.struck.get(part);
    const { local, levels } = basket;
    row[MEASURES.length - 1] = basket.divisor;
    row.set([local.capital, local.total, local.net], LOCAL);
    const inDollars = [levels.capital, levels.total, levels.net];
    for (let home = CURRENCIES.length; home < rates.length; home++) {
      const moved = (rates[home] as number) / (first[home] ||= rates[home] as number);
      const column = MEASURES.length + (home - CURRENCIES.length) * VARIANTS.length;
      inDollars.forEach((level, at) => (row[column + at] = level * moved));
    }
    for (const { home, plain, hedged } of COLUMNS) {
      const rate = rates[home] as number;
      const moved = rate / (first[home] ||= rate);
      for (let at = 0; at < inDollars.length; at++) row[plain + at] = (inDollars[at] as number) * moved;
      if (!struck) continue;
      let gain = 0;
      for (const { weight, gains } of struck.weights) gain += weight * (gains[home] as number);
      for (let at = 0; at < inDollars.length; at++) {
        const growth = (row[plain + at] as number) / (struck.row[plain + at] as number) + gain;
        row[hedged + at] = (struck.row[hedged + at] as number) * growth;
      }
    }
  }

  /** What each basket held in each currency at the open, in US dollars. */
  private exposures({ openPrice }: ClosedDay): Map<Basket, Exposure[]> {
    const { byCurrency, placed, quotes } = this.walk.book;
    const found = new Map<Basket, Exposure[]>();
    for (const [currency, slots] of byCurrency.groups)
      for (const slot of slots)
        for (const { basket } of placed[slot] ?? []) {
          const units = basket.units[slot] as number;
          if (!(units > 0)) continue;
          const value = (units * (openPrice[slot] as number)) / (quotes.openRate[slot] as number);
          const own = found.get(basket);
          const last = own?.[own.length - 1];
          if (last?.currency === currency) last.value += value;
          else if (own) own.push({ currency, value });
          else found.set(basket, [{ currency, value }]);
        }
    return found;
  }

  /** A hedged series starts, at the unhedged level, from the first close at which some holding can be hedged. */
  private strike(part: string, exposures: readonly Exposure[], hedge: MonthlyHedge): void {
    const row = this.last.get(part);
    if (!row) return;
    const values = new Map<string, number>();
    let total = 0;
    for (const { currency: own, value } of exposures) {
      const currency = majorCurrency(own) ?? own;
      if (value > 0) values.set(currency, (values.get(currency) ?? 0) + value);
      total += value;
    }
    const weights = [...values].map(([currency, value]) => {
      const gains = this.gains.get(currency) ?? new Float64Array(CURRENCIES.length);
      this.gains.set(currency, gains);
      return { weight: value / total, gains };
    });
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

  /** Between two months, when no hedge is carried over. */
  save(): SavedVariants {
    return Array.from(this.last, ([part, row]) => [part, [...row], [...(this.firstRates.get(part) ?? [])]]);
  }

  restore(saved: SavedVariants): void {
    for (const [part, row, firstRates] of saved) {
      this.last.set(part, Float64Array.from(row, figureOf));
      this.firstRates.set(part, firstRates.map(figureOf));
    }
  }

  /** A hedged series starts on a day that has been gone through already. This tells whether any day up to now is still as it was. */
  watchEarlierDays(): () => boolean {
    const rows = Array.from(this.last.values(), (row) => [row, row.slice()] as const);
    return () => rows.every(([row, was]) => row.every((figure, at) => Object.is(figure, was[at])));
  }
}
