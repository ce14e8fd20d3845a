import { dateOfDay, type CalendarDate } from "../market/calendar-date";
import type { HeldLine } from "../market/composition";
import { marketOf, type TimelineInput } from "./timeline-input";
import { Walk, type ClosedDay } from "./walk";

/** A line as a part of an index holds it at some moment. */
export interface ValuedLine {
  line: HeldLine;
  investability: number;
  cappingFactor: number;
  /** Shares × investability × capping factor. */
  units: number;
  price: number;
  priceDate: CalendarDate;
  perUsd: number;
  /** In US dollars. */
  value: number;
}

export interface ClosingLine extends ValuedLine {
  openPrice: number;
  dividend: number;
  status: "traded" | "suspended" | "market closed" | "missing";
}

export function valuedLines({ book }: Walk, part: string): (ValuedLine & { slot: number })[] {
  const basket = book.baskets.get(part);
  if (!basket) return [];
  return [...basket.slots].map((slot) => {
    const line = book.lines[slot] as HeldLine;
    return {
      slot,
      line,
      ...book.factors(line, part),
      units: basket.units[slot] as number,
      price: book.quotes.price[slot] as number,
      priceDate: dateOfDay(book.priceDay[slot] as number),
      perUsd: book.quotes.rate[slot] as number,
      value: basket.worth(slot),
    };
  });
}

export interface Closing {
  level: number;
  divisor: number;
  lines: ClosingLine[];
}

/** Each line at a day's close. Null if the part has no level that day. */
export function valueAtClose(input: TimelineInput, part: string, date: CalendarDate): Closing | null {
  return walkToClose(new Walk(input, part), part, date);
}

/** The same, and it leaves the walk standing at that close. */
export function walkToClose(walk: Walk, part: string, date: CalendarDate): Closing | null {
  let last: ClosedDay | undefined;
  for (last of walk.through(date));
  const basket = last?.date === date && last.closed.get(part);
  if (!last || !basket) return null;
  const { openPrice, dividends } = last;
  const paid = new Map<number, number>();
  for (const { slot, amount } of dividends) paid.set(slot, (paid.get(slot) ?? 0) + amount);
  const carried = (line: HeldLine): ClosingLine["status"] =>
    line.suspended
      ? "suspended"
      : walk.markets.isOpen(marketOf(line), date) === false
        ? "market closed"
        : "missing";
  const lines = valuedLines(walk, part).map(
    ({ slot, line, investability, cappingFactor, units, price, priceDate, perUsd, value }): ClosingLine => ({
      line,
      investability,
      cappingFactor,
      units,
      price,
      priceDate,
      perUsd,
      value,
      openPrice: openPrice[slot] as number,
      dividend: paid.get(slot) ?? 0,
      status: priceDate === date ? "traded" : carried(line),
    }),
  );
  return { level: basket.levels.capital, divisor: basket.divisor, lines };
}

/** Each line at the open of `date`: the close of `lastClose`, after every change that has taken effect since. */
export function valueAtOpen(
  input: TimelineInput,
  part: string,
  lastClose: CalendarDate,
  date: CalendarDate,
): { divisor: number; lines: ValuedLine[] } | null {
  const walk = new Walk(input, part);
  const days = walk.through(lastClose);
  while (!days.next().done);
  walk.open(date);
  const basket = walk.book.baskets.get(part);
  return basket?.started ? { divisor: basket.divisor, lines: valuedLines(walk, part) } : null;
}
