import type { CalendarDate } from "../market/calendar-date";
import type { HeldLine } from "../market/composition";
import type { Basket } from "./basket";
import type { Currency, Variant } from "./series";
import type { TimelineInput } from "./timeline-input";
import { Walk, type ClosedDay } from "./walk";

export interface Period {
  /** The close from which the return is measured. */
  from: CalendarDate;
  to: CalendarDate;
}

export interface Contribution {
  line: HeldLine;
  /** Its part of the index's return over the period, as a fraction. */
  contribution: number;
  /** At the period's last close. Zero if it has left. */
  weight: number;
}

/**
 * Splits a part's return among its lines. Each day's gains are scaled by the index's growth up to that morning,
 * so that they add up to the return of the whole period with nothing left over.
 */
export function attribute(
  input: TimelineInput,
  part: string,
  { from, to }: Period,
  variant: Variant,
  currency: Currency | "local",
): Contribution[] {
  const walk = new Walk(input, part);
  const { quotes, lines } = walk.book;
  const gains = new Float64Array(quotes.size);
  const weights = new Float64Array(quotes.size);
  const points = new Float64Array(quotes.size);
  const seen = new Uint8Array(quotes.size);
  let [growth, lastRate, lastLevel] = [1, NaN, NaN];
  for (const day of walk.through(to)) {
    const basket = day.closed.get(part);
    if (!basket) continue;
    const rate = currency === "local" ? 1 : walk.rate(currency).value;
    if (day.date > from && lastLevel > 0) {
      const closeRate = currency === "local" ? quotes.openRate : quotes.rate;
      points.fill(0);
      const income = dividendPoints(basket, day, variant, quotes.openRate, points);
      const moved = rate / lastRate;
      for (const slot of basket.slots) {
        const close = ((quotes.price[slot] as number) * moved) / (closeRate[slot] as number);
        const open = (day.openPrice[slot] as number) / (quotes.openRate[slot] as number);
        points[slot] =
          (points[slot] as number) + ((basket.units[slot] as number) * (close - open)) / basket.divisor;
        seen[slot] = 1;
      }
      for (const { slot, points: lost } of day.writeDowns)
        [points[slot], seen[slot]] = [(points[slot] as number) - lost, 1];
      const scale = growth / (lastLevel - income);
      for (let slot = 0; slot < points.length; slot++) {
        gains[slot] = (gains[slot] as number) + (points[slot] as number) * scale;
        growth += (points[slot] as number) * scale;
      }
    }
    [lastRate, lastLevel] = [rate, basket.levels.capital];
    if (day.date === to)
      for (const slot of basket.slots) [weights[slot], seen[slot]] = [basket.worth(slot) / basket.value, 1];
  }
  return lines.flatMap((line, slot) =>
    line && seen[slot] ? { line, contribution: gains[slot] as number, weight: weights[slot] as number } : [],
  );
}

/** Adds each line's dividends to `points`, and returns their sum. */
function dividendPoints(
  basket: Basket,
  { dividends }: ClosedDay,
  variant: Variant,
  openRate: Float64Array,
  points: Float64Array,
): number {
  let total = 0;
  for (const { slot, amount, withholding } of variant === "capital" ? [] : dividends) {
    const kept = amount * (variant === "net" ? 1 - withholding : 1);
    const own = ((basket.units[slot] as number) * kept) / (openRate[slot] as number) / basket.divisor;
    points[slot] = (points[slot] as number) + own;
    total += own;
  }
  return total;
}
