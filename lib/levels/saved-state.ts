import { dateOfDay, isWeekend, type CalendarDate } from "../market/calendar-date";
import type { HeldLine, Step } from "../market/composition";

export interface Adjustment {
  part: string;
  from: number;
  to: number;
}

/** JSON has no NaN, so null stands for it. */
export type SavedFigure = number | null;

export const figureOf = (saved: SavedFigure | undefined): number => saved ?? NaN;

/** A line is named by its place in `SavedBook.lines`, because its slot depends on which lines are still to come. */
export type Place = number;

export interface SavedBook {
  /** Every line that has been held, as it last was. */
  lines: HeldLine[];
  /** By place. */
  quotes: Record<"price" | "priceDay" | "rate" | "openRate", SavedFigure[]>;
  /** Each list keeps its order, on which the last digit of a sum can depend. */
  held: Place[];
  groups: [key: string, places: Place[]][][];
  companies: [company: string, places: Place[]][];
  calls: [Place, number][];
  unadjusted: [Place, number][];
  baskets: [part: string, figures: SavedFigure[]][];
  opening?: Step["opening"];
}

export interface SavedWalk {
  /** The day on which the first walk began, and the one before whose open this was saved. */
  start: CalendarDate;
  next: CalendarDate;
  /** The last day that had a level. */
  previous: CalendarDate;
  book: SavedBook;
  late: [Place, { price: number; day: number }][];
  assumed: [currency: string, rate: number][];
  /** What has happened since the last level. */
  changes: (Adjustment & { cause: Step["cause"] })[];
  writeDowns: { part: string; slot: Place; points: number }[];
}

export type SavedVariants = [part: string, last: SavedFigure[], firstRates: SavedFigure[]][];

/**
 * All that a calculation carries from one month into the next. To go on from it gives the very figures that a
 * calculation from the base date gives. Stored as JSON, and read only by the version of the arithmetic that saved it.
 */
export interface SavedState {
  walk: SavedWalk;
  variants: SavedVariants;
}

/** Closes count on a weekday other than 1 January. */
export function isWorkingDay(day: number): boolean {
  return !isWeekend(day) && !dateOfDay(day).endsWith("-01-01");
}

/**
 * The earliest day whose closes can bear on what follows a saved walk. A line that has never been held joins at its
 * last close, unless the price that it comes with is later.
 */
export function closesNeededFrom({ start, next, book }: SavedWalk, steps: readonly Step[]): CalendarDate {
  let [known, from]: [Set<string> | undefined, CalendarDate] = [undefined, next];
  for (const { effective, lines = [], moves } of steps) {
    const added = moves.flatMap((move) => (move.kind === "add" && !move.stated ? move.line : []));
    for (const { id, priceDate } of [...lines, ...added]) {
      const own = priceDate < effective ? priceDate : start;
      if (own < from && !(known ??= new Set(book.lines.map((line) => line.id))).has(id)) from = own;
    }
  }
  return from < start ? start : from;
}
