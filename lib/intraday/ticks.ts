import { majorCurrency } from "../market/currency";
import type { Decimal } from "../market/exact";
import type { Opening } from "./opening";
import { isDuring, type Session } from "./session";

/** A line's price, or a currency's units to the US dollar, at a moment in milliseconds. */
export interface Tick {
  kind: "price" | "rate";
  id: string;
  value: Decimal;
  at: number;
}

/** The latest tick of each line and currency, by `keyOf`. */
export type Quotes = Readonly<Record<string, readonly [value: Decimal, at: number]>>;

/** From the most telling to the least: a tick that meets several fates in several indices reports the first. */
export const FATES = ["used", "future", "out-of-order", "suspended", "outside-hours", "not-held"] as const;
export type Fate = (typeof FATES)[number];

/** Two clocks never quite agree. A tick from further ahead would shut out every true one until its time came. */
export const CLOCK_TOLERANCE_MS = 5000;

export function keyOf({ kind, id }: { kind: string; id: string }): string {
  return `${kind}:${id}`;
}

/** Pence and the like follow the rate of their major currency. */
export function quotedAs(currency: string): string {
  return majorCurrency(currency) ?? currency;
}

/** Takes ticks in the order of their times. Of two with the same time, the later to arrive stands. */
export function applyTicks(
  known: Quotes,
  ticks: readonly Tick[],
  { lines, home }: Opening,
  session: Session,
  now: number,
): { quotes: Quotes; fates: Fate[] } {
  const suspended = new Map<string, boolean>();
  for (const line of lines) {
    suspended.set(keyOf({ kind: "price", id: line.id }), line.suspended);
    suspended.set(keyOf({ kind: "rate", id: quotedAs(line.currency) }), false);
  }
  if (home) suspended.set(keyOf({ kind: "rate", id: home }), false);
  const quotes = { ...known };
  const fates = ticks.map((tick): Fate => {
    const key = keyOf(tick);
    if (!suspended.has(key)) return "not-held";
    if (tick.at > now + CLOCK_TOLERANCE_MS) return "future";
    if (!isDuring(session, tick.at)) return "outside-hours";
    if (suspended.get(key)) return "suspended";
    if (tick.at < (quotes[key]?.[1] ?? 0)) return "out-of-order";
    quotes[key] = [tick.value, tick.at];
    return "used";
  });
  return { quotes, fates };
}
