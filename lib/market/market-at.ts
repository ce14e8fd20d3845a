import { dateOfDay, dayNumber, type CalendarDate } from "./calendar-date";
import type { Close, Closes } from "./closes";
import { compareIds } from "./compare-ids";
import { majorCurrency } from "./currency";
import { exact, fromFloat, toDecimal } from "./exact";
import { FactIndex, type Facts, type KnownEvent, type Moment } from "./facts";
import type { Line } from "./line";
import { LineHistory } from "./line-history";
import { lastRate } from "./panel";
import { lastQuotes } from "./quote";
import type { Security } from "./security";

/** Later than any moment. */
export const ALL_KNOWN: Moment = "~";

/** The market as it was known at some moment, on any day. */
export class Market {
  private readonly histories = new Map<string, LineHistory>();
  private readonly building = new Set<string>();
  private readonly rates = new Map<CalendarDate, Map<string, Close | undefined>>();

  private constructor(
    private readonly index: FactIndex,
    readonly knownBy: Moment,
    /** The market with everything known, whose work is shared for the lines of which nothing is withheld. */
    private readonly whole?: Market,
  ) {}

  static of(facts: Facts): Market {
    return new Market(new FactIndex(facts), ALL_KNOWN);
  }

  get facts(): Facts {
    return this.index.facts;
  }

  asKnownBy(moment: Moment): Market {
    return moment >= this.knownBy ? this : new Market(this.index, moment, this.whole ?? this);
  }

  /** Its lines on a day, priced at the close of that day or of an earlier one. */
  at(on: CalendarDate, pricedOn = on): MarketDay {
    return new MarketDay(this, on, pricedOn);
  }

  history(id: string): LineHistory {
    const known = this.histories.get(id);
    if (known) return known;
    const all = this.index.entriesOf(id);
    const entries = this.whole ? all.filter(({ knownAt }) => knownAt <= this.knownBy) : all;
    const history =
      this.whole && entries.length === all.length ? this.whole.history(id) : this.build(id, entries);
    this.histories.set(id, history);
    return history;
  }

  /** The events that name a line, in date order. */
  eventsOf(id: string): KnownEvent[] {
    return this.index.eventsOf.get(id)?.filter(({ knownAt }) => knownAt <= this.knownBy) ?? [];
  }

  /** The lines that any event names. */
  eventful(): Iterable<string> {
    return this.index.eventsOf.keys();
  }

  ids(company?: string): string[] {
    return [...(company === undefined ? this.index.ids() : this.index.everOf(company))].sort(compareIds);
  }

  /** Units to the US dollar: the later of a daily rate and one that came with a securities file. */
  rate(currency: string, on: CalendarDate): Close | undefined {
    const known = this.rates.get(on) ?? new Map<string, Close | undefined>();
    this.rates.set(on, known);
    if (!known.has(currency)) {
      const found = lastRate(this.facts.rates, currency, dayNumber(on));
      const daily = found && { value: toDecimal(fromFloat(found.value)), date: dateOfDay(found.day) };
      const listed = this.listedRate(currency, on);
      known.set(currency, listed && (!daily || listed.date > daily.date) ? listed : daily);
    }
    return known.get(currency);
  }

  private listedRate(currency: string, on: CalendarDate): Close | undefined {
    const quoted = this.facts.listedRates.filter((rate) => rate.currency === currency && rate.perUsd);
    const { perUsd, date = "" } = lastQuotes(quoted, () => currency, on).get(currency) ?? {};
    const major = perUsd === undefined && majorCurrency(currency);
    const whole = major ? this.listedRate(major, on) : undefined;
    if (whole) return { ...whole, value: toDecimal(exact(whole.value).mul(100n)) };
    return perUsd === undefined ? undefined : { value: perUsd, date };
  }

  private build(id: string, entries: ReturnType<FactIndex["entriesOf"]>): LineHistory {
    this.building.add(id);
    // Two lines can each depend on the other, but only ever on its earlier days.
    const other = (otherId: string, on: CalendarDate): Security | undefined => {
      if (!this.building.has(otherId)) return this.history(otherId).on(on);
      const earlier = this.index
        .entriesOf(otherId)
        .filter((entry) => entry.date <= on && entry.knownAt <= this.knownBy);
      return new LineHistory(otherId, earlier, this.facts.prices, other).on(on);
    };
    const history = new LineHistory(id, entries, this.facts.prices, other, this.whole?.history(id));
    this.building.delete(id);
    return history;
  }
}

/** A day's lines, laid over the facts as they are asked for. */
export class MarketDay implements Closes {
  readonly restated = true;

  constructor(
    readonly market: Market,
    readonly on: CalendarDate,
    readonly pricedOn: CalendarDate,
  ) {}

  security(id: string): Security | undefined {
    return this.market.history(id).on(this.on);
  }

  /** As a securities file of the day would have it. */
  line(id: string): Line | undefined {
    const line = this.security(id)?.line;
    const price = line && this.price(id)?.value;
    return line && price !== line.price ? { ...line, price } : line;
  }

  /** The lines of its company that are on the market, itself among them unless it is unknown. */
  siblings(id: string): Line[] {
    const company = this.security(id)?.line.company;
    return (company === undefined ? [] : this.market.ids(company)).flatMap((other) => {
      const security = this.security(other);
      return security?.line.company === company && (other === id || !security?.ended)
        ? (this.line(other) ?? [])
        : [];
    });
  }

  price = (id: string): ReturnType<LineHistory["price"]> =>
    this.market.history(id).price(this.pricedOn, this.on);

  rate = (currency: string): Close | undefined => this.market.rate(currency, this.pricedOn);
}
