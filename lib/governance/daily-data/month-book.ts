import { dayNumber, type CalendarDate, type Month } from "../../market/calendar-date";
import type { Moment } from "../../market/facts";
import { DAILY_KINDS, readPanel, type DailyState, type Shelf } from "./daily-store";

/** `references` are the previous closes as a file gave them, and `volumeShares` the counts beside its volumes. */
export const FIGURE_KINDS = [...DAILY_KINDS, "volumes", "volumeShares", "references"] as const;
export type FigureKind = (typeof FIGURE_KINDS)[number];

/** What one load said of one month: a panel of figures, or one day's sheet of securities. */
export interface Layer {
  load: number;
  at: Moment;
  kind: FigureKind | "securities";
  hash: string;
  dates: CalendarDate[];
}

/** A close that does not follow from the one before it. */
export interface Jump {
  id: string;
  date: CalendarDate;
  price: number;
  close: number;
  closedOn: CalendarDate;
  /** The previous close as the day's file gave it. */
  reference?: number;
}

/** One month of the store. Everything in it is worked out from its layers, so a load can be taken out again. Stored. */
export interface MonthBook {
  /** In the order of their loads. */
  layers: Layer[];
  /** The whole register on the first of `days`. */
  snapshot?: string;
  /** Those that have securities, each with the hash of its `Changes` and the number of lines in its files. */
  days: { date: CalendarDate; knownAt: Moment; changes: string; lines: number }[];
  jumps: Jump[];
}

export async function readBook({ blobs }: Shelf, { books }: DailyState, month: Month): Promise<MonthBook> {
  const hash = books?.[month];
  return hash ? blobs.json<MonthBook>(hash) : { layers: [], days: [], jumps: [] };
}

/** For each kind, every day of which the store has it, in order. */
export async function daysInBooks(
  shelf: Shelf,
  state: DailyState,
): Promise<(kind: Layer["kind"]) => CalendarDate[]> {
  const books = await Promise.all(bookMonths(state).map((month) => readBook(shelf, state, month)));
  return (kind) => books.flatMap((book) => datesOf(book, kind));
}

/** In date order, from one month or day to another. */
export function bookMonths({ books = {} }: DailyState, from = "", to = "9999"): Month[] {
  return Object.keys(books)
    .filter((month) => month >= from.slice(0, 7) && month <= to)
    .sort();
}

/** A day's figures of one kind, with each load's laid over those of the one before. */
export async function figuresOn(
  shelf: Shelf,
  { layers }: MonthBook,
  kind: FigureKind,
  date: CalendarDate,
): Promise<Map<string, number>> {
  const figures = new Map<string, number>();
  for (const layer of layers) {
    if (layer.kind !== kind || !layer.dates.includes(date)) continue;
    const { days, keys, values } = await readPanel(shelf, layer);
    const start = days.indexOf(dayNumber(date)) * keys.length;
    keys.forEach((key, column) => {
      const value = values[start + column] as number;
      if (!Number.isNaN(value)) figures.set(key, value);
    });
  }
  return figures;
}

export function datesOf({ layers }: MonthBook, kind: Layer["kind"]): CalendarDate[] {
  return [...new Set(layers.flatMap((layer) => (layer.kind === kind ? layer.dates : [])))].sort();
}
