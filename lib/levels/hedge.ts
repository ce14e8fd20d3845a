import { addMonths, dayNumber, lastWeekdayOf, type CalendarDate } from "../market/calendar-date";
import { lastRate } from "../market/panel";
import type { TimelineInput } from "./timeline-input";

/** A currency's rates on a day. */
interface Leg {
  spot: number;
  /** For delivery at expiry: the spot, plus as much of the last one-month premium as the days left earn. */
  forward: number;
  quotedOn: number | undefined;
}

/**
 * One month's sales of currency, struck at a close and valued each day until the month's last weekday. No rulebook
 * gives a formula, so this one is our assumption. Every rate is units to the US dollar.
 */
export class MonthlyHedge {
  private readonly expiry: number;
  private readonly term: number;
  private readonly struck: number;
  private readonly atStrike = new Map<string, Leg>();
  private latest = { day: NaN, legs: new Map<string, Leg>() };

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
    const { forward, quotedOn } = this.leg(currency, this.struck, this.atStrike);
    return Number.isNaN(forward) ? "none" : quotedOn === this.struck ? "current" : "old";
  }

  /** The gain by a day, in `home`, on selling forward as much `foreign` as one unit of `home` bought. NaN with no cover. */
  gain(home: string, foreign: string, day: number): number {
    if (day !== this.latest.day) this.latest = { day, legs: new Map() };
    const [sold, bought] = [
      this.leg(foreign, this.struck, this.atStrike),
      this.leg(home, this.struck, this.atStrike),
    ];
    const now =
      this.leg(foreign, day, this.latest.legs).forward / this.leg(home, day, this.latest.legs).forward;
    return (sold.spot / bought.spot) * (bought.forward / sold.forward - 1 / now);
  }

  private leg(currency: string, day: number, known: Map<string, Leg>): Leg {
    const found = known.get(currency);
    if (found) return found;
    const spotOn = (on: number): number => lastRate(this.daily.fx, currency, on)?.value ?? NaN;
    const spot = spotOn(day);
    const quoted = lastRate(this.daily.forwards, currency, day);
    const premium = quoted ? quoted.value / (quoted.day === day ? spot : spotOn(quoted.day)) - 1 : NaN;
    const left = Math.min(1, (this.expiry - day) / this.term);
    const leg = { spot, forward: spot * (1 + premium * left), quotedOn: quoted?.day };
    known.set(currency, leg);
    return leg;
  }
}
