import { addDays, dayNumber, isWeekend, type CalendarDate } from "../market/calendar-date";
import { columnOf, type Panel } from "../market/panel";
import { isOpenOn, type TradingCalendar } from "../market/trading-calendar";
import type { Book } from "./book";
import type { Flags } from "./flags";
import { judgeMove } from "./judge-move";
import { isWorkingDay } from "./saved-state";

/** Decides which days have a level and which closes count, from the exchange calendars. */
export class Markets {
  private readonly calendars: ReadonlyMap<string, TradingCalendar>;
  /** By slot: a close from a day with no level, for use if its market is shut on the next day that has one. */
  readonly late = new Map<number, { price: number; day: number }>();

  constructor(
    calendars: readonly TradingCalendar[],
    private readonly book: Book,
    private readonly flags: Flags,
    private readonly tolerance: number,
  ) {
    this.calendars = new Map(calendars.map((calendar) => [calendar.country, calendar]));
  }

  /** Null where no calendar covers the day. */
  isOpen(market: string, date: CalendarDate): boolean | null {
    const calendar = this.calendars.get(market);
    return calendar ? isOpenOn(calendar, date) : null;
  }

  /** After a corporate action, a close from before it is of no more use. */
  forget(slot: number): void {
    this.late.delete(slot);
  }

  /**
   * Takes a day's closes. It has a level if it is a weekday other than 1 January and one of the index's markets is
   * open, as its calendar says or, with no calendar, as its prices show. `priced` says that some close was used.
   */
  take(date: CalendarDate, closes: Float64Array | null): { calculated: boolean; priced: boolean } {
    const day = dayNumber(date);
    const working = isWorkingDay(day);
    const markets = [...this.book.byMarket.groups.keys()].map((market) => {
      const slots = this.book.dealing.groups.get(market) ?? [];
      const quoted = closes !== null && slots.some((slot) => !Number.isNaN(closes[slot]));
      return { market, slots, quoted, open: this.isOpen(market, date) };
    });
    const calculated = working && markets.some(({ open, quoted }) => open ?? quoted);
    if (working && closes) this.followOutsiders(closes, day);

    for (const { market, slots, open, quoted } of markets) {
      if (working && open === null && this.calendars.has(market)) this.flags.raise("past-calendar", market);
      else if (working && open === null && !quoted && slots.length > 0)
        this.flags.raise("no-calendar", market);
      if (calculated && (open ?? quoted)) this.deal(slots, closes, day);
      else if (working) this.carry(slots, closes, calculated);
      // A market that trades every such weekend does not have those closes used.
      else if (closes && open && !(isWeekend(day) && this.isOpen(market, addDays(date, -7))))
        for (const slot of slots) if (closes[slot]) this.late.set(slot, { price: closes[slot], day });
    }
    if (calculated) this.late.clear();
    return { calculated, priced: calculated && markets.some(({ open, quoted }) => quoted && open !== false) };
  }

  /** Gives the lines that have never been held their last closes in some days, which a saved walk had no cause to follow. */
  catchUp(panels: readonly Panel[], from: number, before: number): void {
    const { slots, lines, quotes, priceDay } = this.book;
    const unseen = [...slots].filter(([, slot]) => !lines[slot]);
    for (const panel of unseen.length > 0 ? panels : []) {
      const rows = panel.days.flatMap((day, row) =>
        day >= from && day < before && isWorkingDay(day) ? row : [],
      );
      for (const [id, slot] of rows.length > 0 ? unseen : []) {
        const column = columnOf(panel, id);
        if (column === undefined) continue;
        for (const row of rows) {
          const close = panel.values[row * panel.keys.length + column] as number;
          if (!Number.isNaN(close)) [quotes.price[slot], priceDay[slot]] = [close, panel.days[row] as number];
        }
      }
    }
  }

  /** A line that is not held may join tomorrow, at today's close. */
  private followOutsiders(closes: Float64Array, day: number): void {
    const { quotes, priceDay, isHeld } = this.book;
    for (let slot = 0; slot < closes.length; slot++) {
      const close = closes[slot] as number;
      if (isHeld[slot] || Number.isNaN(close)) continue;
      quotes.price[slot] = close;
      priceDay[slot] = day;
    }
  }

  private deal(slots: readonly number[], closes: Float64Array | null, day: number): void {
    const { quotes, priceDay, lines, unadjusted } = this.book;
    const { price } = quotes;
    for (const slot of slots) {
      const close = closes ? (closes[slot] as number) : NaN;
      if (Number.isNaN(close)) {
        this.flags.raise("missing-price", lines[slot]?.id ?? "");
        continue;
      }
      const before = unadjusted.size > 0 ? unadjusted.get(slot) : undefined;
      const flag = judgeMove(close, price[slot] as number, before, this.tolerance);
      if (flag) this.flags.raise(flag, lines[slot]?.id ?? "");
      if (before !== undefined) unadjusted.delete(slot);
      price[slot] = close;
      priceDay[slot] = day;
    }
  }

  private carry(slots: readonly number[], closes: Float64Array | null, calculated: boolean): void {
    const { quotes, priceDay, lines } = this.book;
    for (const slot of slots) {
      const late = calculated && this.late.get(slot);
      if (late) [quotes.price[slot], priceDay[slot]] = [late.price, late.day];
      if (closes?.[slot] && closes[slot] !== quotes.price[slot])
        this.flags.raise("closed-price", lines[slot]?.id ?? "");
    }
  }
}
