import { ONE, type Exact } from "../../market/exact";
import { Rational } from "../../market/rational";
import type { WeightBase } from "../../rulebook/weighting-rules";
import { figureIn, type Described } from "../column-value";

export interface Weighable extends Described {
  id: string;
}

export interface Bases {
  bases: Exact[];
  /** Those that had no figure above zero. Only an override or an event can have brought one in. */
  assumed: { id: string; column: string }[];
}

/** What each company's weight is in proportion to, before any limit. One with no figure is given the median. */
export function weightBases(companies: readonly Weighable[], weighting: WeightBase | undefined): Bases {
  const { by = "float_cap", inverse, times } = weighting ?? {};
  const assumed: Bases["assumed"] = [];
  const figuresIn = (column: string): Exact[] => {
    const figures = companies.map((company) => (column === "equal" ? ONE : figureIn(company, column)));
    const known = figures.filter((figure): figure is Exact => figure !== undefined && figure.n > 0n);
    if (known.length === figures.length) return known;
    const median = known.sort((a, b) => a.compare(b))[(known.length - 1) >> 1] ?? ONE;
    return companies.map(({ id }, place) => {
      const figure = figures[place];
      if (figure && figure.n > 0n) return figure;
      assumed.push({ id, column });
      return median;
    });
  };
  const own = inverse ? figuresIn(by).map((figure) => ONE.div(figure)) : figuresIn(by);
  const bases = times ? figuresIn(times).map((figure, place) => figure.mul(own[place] as Exact)) : own;
  return { bases, assumed };
}

const LONGEST_DENOMINATOR = 10n ** 60n;
const DIGITS = 45;

/**
 * Parts of 1 over one denominator, which keeps all later arithmetic short. They are exact unless that would be too long,
 * as it is for the inverses of many figures, and are then right to 45 digits.
 */
export function asParts(bases: readonly Exact[]): Exact[] {
  let unit = 1n;
  for (const denominator of new Set(bases.map(({ d }) => d))) {
    unit = new Rational(1n, unit).add(new Rational(1n, denominator)).d;
    if (unit <= LONGEST_DENOMINATOR) continue;
    const least = bases.reduce((size, base) => Math.min(size, base.approximate()), 1);
    unit = 10n ** BigInt(DIGITS - Math.floor(Math.log10(least)));
    break;
  }
  const counts = bases.map(({ n, d }) => (n * unit) / d);
  const total = counts.reduce((running, count) => running + count, 0n);
  return counts.map((count) => new Rational(count, total));
}
