import { partsOfMajor } from "../market/currency";
import {
  exact,
  fromFloat,
  ONE,
  share,
  sum,
  toDecimal,
  ZERO,
  type Decimal,
  type Exact,
} from "../market/exact";
import { groupBy } from "../market/group-by";
import type { RealTime } from "../rulebook/intraday-rules";
import type { Opening } from "./opening";
import { keyOf, quotedAs, type Quotes } from "./ticks";

/** A figure that is further from the previous close than its limit allows. */
export interface Breach {
  kind: "index" | "price" | "rate";
  id: string;
  name: string;
  from: Decimal;
  to: Decimal;
  limit: Decimal;
}

export interface Mover {
  id: string;
  name: string;
  currency: string;
  from: Decimal;
  to: Decimal;
  /** What its price and its currency together add to the level. */
  points: number;
}

export interface Valuation {
  level: number;
  /** The share of the capitalisation at the previous close that has a price today, and whether that is too little. */
  priced: number;
  part: boolean;
  pricedLines: number;
  lastPriceAt: number | null;
  lastTickAt: number | null;
  /** Those that add or take away the most points. */
  movers: Mover[];
  breaches: Breach[];
}

/** By `keyOf`, the figures that a manager has found to be true. A limit is then measured from these as well. */
export type Accepted = Readonly<Record<string, Decimal>>;

const MOVERS = 10;

/** A line with no tick stays at its previous close, but still moves with its currency. Boundaries are exact. */
export function valueIndex(
  { lines, rates, divisor, previous, home }: Opening,
  quotes: Quotes,
  accepted: Accepted,
  { partBelow, limits }: Pick<RealTime, "partBelow" | "limits">,
): Valuation {
  const breaches = new Map<string, Breach>();
  const isBeyond = (breach: Breach): boolean =>
    [breach.from, accepted[keyOf(breach)] ?? breach.from].every((from) =>
      exact(breach.to)
        .sub(exact(from))
        .abs()
        .gt(exact(from).mul(exact(breach.limit))),
    );
  const check = (breach: Breach): unknown => isBeyond(breach) && breaches.set(keyOf(breach), breach);
  /** A currency's units to the US dollar at the previous close, and now. */
  const ratesOf = (currency: string): [was: Exact, is: Exact] => {
    const [id, was] = [quotedAs(currency), exact(rates[currency] ?? "1")];
    const scale = exact(partsOfMajor(currency));
    const [quoted] = quotes[keyOf({ kind: "rate", id })] ?? [];
    if (quoted)
      check({ kind: "rate", id, name: id, from: toDecimal(was.div(scale)), to: quoted, limit: limits.rate });
    return [was, quoted ? exact(quoted).mul(scale) : was];
  };
  const [homeWas, homeIs] = home ? ratesOf(home) : [ONE, ONE];
  const material = fromFloat(previous.level).mul(fromFloat(divisor)).mul(exact(limits.impact)).div(homeWas);

  const movers: Mover[] = [];
  let [opening, priced, value] = [ZERO, ZERO, ZERO];
  let [pricedLines, lastPriceAt] = [0, 0];
  // Each currency is summed before it is converted, which keeps the fractions short.
  for (const [currency, group] of groupBy(lines, (line) => line.currency)) {
    const [was, rate] = ratesOf(currency);
    const [rateWas, rateIs] = [Number(toDecimal(was.div(homeWas))), Number(toDecimal(rate.div(homeIs)))];

    const sums: Record<"opening" | "priced" | "value", Exact[]> = { opening: [], priced: [], value: [] };
    for (const line of group) {
      const { name, price: from } = line;
      const quote = line.suspended ? undefined : quotes[keyOf({ kind: "price", id: line.id })];
      const [units, to] = [exact(line.units), quote?.[0] ?? from];
      const [before, after] = [units.mul(exact(from)), units.mul(exact(to))];
      sums.opening.push(before);
      sums.value.push(after);
      const points = (Number(line.units) * (Number(to) / rateIs - Number(from) / rateWas)) / divisor;
      if (points !== 0) movers.push({ id: line.id, name, currency, from, to, points });
      if (!quote) continue;
      sums.priced.push(before);
      [pricedLines, lastPriceAt] = [pricedLines + 1, Math.max(lastPriceAt, quote[1])];
      if (after.sub(before).abs().div(was).gte(material))
        check({ kind: "price", id: line.id, name, from, to, limit: limits.line });
    }
    opening = opening.add(sum(sums.opening).div(was));
    priced = priced.add(sum(sums.priced).div(was));
    value = value.add(sum(sums.value).div(rate));
  }

  const [from, level] = [
    toDecimal(fromFloat(previous.level)),
    toDecimal(value.mul(homeIs).div(fromFloat(divisor))),
  ];
  check({ kind: "index", id: "level", name: "The index", from, to: level, limit: limits.index });
  return {
    level: Number(level),
    priced: Number(toDecimal(share(priced, opening))),
    part: share(priced, opening).lt(exact(partBelow)),
    pricedLines,
    lastPriceAt: lastPriceAt || null,
    lastTickAt: Object.values(quotes).reduce((last, [, at]) => Math.max(last, at), 0) || null,
    movers: movers.sort((a, b) => Math.abs(b.points) - Math.abs(a.points)).slice(0, MOVERS),
    breaches: [...breaches.values()],
  };
}
