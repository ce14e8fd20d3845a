import type { CalendarDate } from "./calendar-date";
import { adjustHolding, type ActionType } from "./corporate-action";
import { exact, toDecimal, type Decimal } from "./exact";
import type { Segment } from "./member";

/** A line as an index holds it, with the last price and rate that were known for it. */
export interface HeldLine {
  id: string;
  company: string;
  name: string;
  isin: string | null;
  sedol: string | null;
  country: string;
  currency: string;
  price: Decimal;
  priceDate: CalendarDate;
  perUsd: Decimal;
  shares: Decimal;
  investability: Decimal;
  cappingFactor: Decimal;
  /** By id, its factor in each of the index's other weightings. */
  factors?: Readonly<Record<string, Decimal>>;
  listedIn?: string;
  icb?: string;
  segment?: Segment;
  /** If it is more than 1, the n of the 1/n that is in `investability`. */
  listings?: number;
  /** Per share: the calls still to be paid on a partly paid line, which its price includes and its closes do not. */
  calls?: Decimal;
  /** Set while it is held at the price at which dealing stopped. */
  suspended?: boolean;
}

export type Factors = Pick<HeldLine, "cappingFactor" | "factors">;

/** A line's factor in an index that shares its index's members. One that sets no factors has 1. */
export function factorIn({ factors }: Factors, id: string): Decimal {
  return (factors && Object.hasOwn(factors, id) && factors[id]) || "1";
}

export type Figures = Partial<
  Pick<
    HeldLine,
    "shares" | "investability" | keyof Factors | "listings" | "icb" | "segment" | "suspended" | "price"
  >
>;

/** One change to what an index holds. Stored: add kinds and optional fields, but never change one. */
export type Move =
  /** It joins at the previous close, or at `line.price` if that is `stated` or there is no close. */
  | { kind: "add"; line: HeldLine; stated?: boolean }
  /** It leaves at the previous close. A `price`, such as zero, stands in for that close, and so moves the level. */
  | { kind: "delete"; id: string; price?: Decimal }
  | { kind: "update"; id: string; figures: Figures }
  /** Adjusts the previous close and the shares. `close` is the last one known when it was decided. */
  | {
      kind: "action";
      id: string;
      type: ActionType;
      close: Decimal;
      ratio?: Decimal;
      amount?: Decimal;
      /** Set where a review or a count on the same day already has the new shares. */
      priceOnly?: boolean;
    };

/** Where an index that was brought in stood at the close of its first day here. Stored. */
export interface OpeningLevels {
  /** The one in which the levels were given. */
  currency: string;
  /** By part: the index itself, and any that is calculated with it. */
  levels: Record<string, Record<"capital" | "total" | "net", number>>;
  /** The hash of the rules that say what its sub-indices are. */
  rulebook: string;
  /** The hash of its imported history, if it came with one. */
  earlier?: string;
}

/**
 * A released review or event, as it changes one index before the open on its effective date. An opening is what the
 * index held at the close of that date.
 */
export interface Step {
  effective: CalendarDate;
  cause: { kind: "review" | "event" | "opening"; id: string; title: string; clause: string };
  /** For an event: its own date, as of which any figure in it is true, and whether it is a corporate action or only a new figure. */
  dated?: { on: CalendarDate; isAction: boolean; isFigure: boolean };
  /** A review replaces every line. */
  lines?: readonly HeldLine[];
  opening?: OpeningLevels;
  moves: readonly Move[];
  /** The reserve list afterwards, if it changes, and the month of the review that it comes from. */
  reserve?: { review: string; companies: string[] };
}

/** What an index holds on a day, by id. `steps` are in the order in which they take effect. */
export function compositionOn(steps: readonly Step[], date: CalendarDate): Map<string, HeldLine> {
  const held = new Map<string, HeldLine>();
  for (const step of stepsInForce(steps, date)) applyStep(held, step);
  return held;
}

/** The last review by a day, and what has taken effect since. */
export function stepsInForce(steps: readonly Step[], date: CalendarDate): Step[] {
  const done = steps.filter(({ effective }) => effective <= date);
  const lastReview = done.findLastIndex(({ lines }) => lines);
  return lastReview < 0 ? [] : done.slice(lastReview);
}

/** The day of the oldest price that the holdings of a day carry. No earlier close can take the place of one. */
export function oldestPriceIn(steps: readonly Step[], date: CalendarDate): CalendarDate {
  let oldest = date;
  for (const { effective, lines = [], moves } of stepsInForce(steps, date)) {
    if (effective < oldest) oldest = effective;
    for (const { priceDate } of [
      ...lines,
      ...moves.flatMap((move) => (move.kind === "add" ? move.line : [])),
    ])
      if (priceDate < oldest) oldest = priceDate;
  }
  return oldest;
}

/** A move on a line that is not held does nothing, and nor does adding one that is. */
export function applyStep(
  held: Map<string, HeldLine>,
  { effective, lines, moves }: Omit<Step, "cause">,
): void {
  if (lines) held.clear();
  for (const line of lines ?? []) held.set(line.id, line);
  for (const move of moves) {
    const line = held.get(idOf(move));
    if (move.kind === "add") held.set(move.line.id, line ?? move.line);
    else if (!line) continue;
    else if (move.kind === "delete") held.delete(line.id);
    else if (move.kind === "update") held.set(line.id, { ...line, ...move.figures });
    else {
      const { price, shares } = adjustHolding(move, { price: exact(move.close), shares: exact(line.shares) });
      held.set(line.id, {
        ...line,
        price: toDecimal(price, 10),
        priceDate: effective,
        shares: move.priceOnly ? line.shares : toDecimal(shares, 0),
      });
    }
  }
}

export function idOf(move: Move): string {
  return move.kind === "add" ? move.line.id : move.id;
}
