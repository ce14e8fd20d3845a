import { addMonths, dayNumber, lastWeekdayOf, type CalendarDate } from "../market/calendar-date";
import { lastRate } from "../market/panel";
import type { TimelineInput } from "./timeline-input";

/**
 * One month's sales of currency, struck at a close and valued each day until the month's last weekday. No rulebook
 * gives a formula, so this one is our assumption. Every rate is units to the US dollar.
 */
export class MonthlyHedge {
  private readonly expiry: number;
  private readonly term: number;
  private readonly struck: number;
  private readonly known = new Map<string, number>();

  constructor(
    private readonly daily: Pick<TimelineInput["daily"], "fx" | "forwards">,
    struck: CalendarDate,
    readonly month: string,
  ) {
    this.struck = dayNumber(struck);
    this.expiry = dayNumber(lastWeekdayOf(month));
    this.term = this.expiry - dayNumber(lastWeekdayOf(addMonths(month, -1)));
  }

  /** Whether a currency had a forward rate when the hedge was struck: of that day, an older one, or none. */
  cover(currency: string): "current" | "old" | "none" {
    if (Number.isNaN(this.forward(currency, this.struck))) return "none";
    return lastRate(this.daily.forwards, currency, this.struck)?.day === this.struck ? "current" : "old";
  }

  /** The gain by a day, in `home`, on selling forward as much `foreign` as one unit of `home` bought. NaN with no cover. */
  gain(home: string, foreign: string, day: number): number {
    const cross = (on: number): number => this.forward(foreign, on) / this.forward(home, on);
    const spot = this.spot(foreign, this.struck) / this.spot(home, this.struck);
    return spot * (1 / cross(this.struck) - 1 / cross(day));
  }

  private spot(currency: string, day: number): number {
    return this.remembered(
      `spot ${currency} ${day}`,
      () => lastRate(this.daily.fx, currency, day)?.value ?? NaN,
    );
  }

  /** The rate for delivery at expiry: the spot, plus as much of the last one-month premium as the days left earn. */
  private forward(currency: string, day: number): number {
    return this.remembered(`${currency} ${day}`, () => {
      const quoted = lastRate(this.daily.forwards, currency, day);
      const premium = quoted ? quoted.value / this.spot(currency, quoted.day) - 1 : NaN;
      return this.spot(currency, day) * (1 + premium * Math.min(1, (this.expiry - day) / this.term));
    });
  }

  private remembered(key: string, work: () => number): number {
    const value = this.known.get(key) ?? work();
    this.known.set(key, value);
    return value;
  }
}
