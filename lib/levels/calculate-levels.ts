import type { CalendarDate } from "../market/calendar-date";
import { compareIds } from "../market/compare-ids";
import { groupBy } from "../market/group-by";
import { EVENT_TYPES, type Dividend, type HoldingEvent, type IndexHolding } from "../market/index-holding";
import type { Rate } from "../market/quote";
import { DailyRates } from "./daily-rates";
import { applyEvent, Incalculable, type Position } from "./position";

export interface LevelsInput {
  holdings: readonly IndexHolding[];
  /** Each day's closes, by id. Every day here gets a level. */
  prices: ReadonlyMap<CalendarDate, ReadonlyMap<string, number>>;
  rates?: readonly Rate[];
  events?: readonly HoldingEvent[];
  dividends?: readonly Dividend[];
  base: number;
  currency: string;
}

export interface Day {
  date: CalendarDate;
  level: number;
  totalReturn: number;
  netReturn: number;
  divisor: number;
  /** The lines and currencies that had no figure that day, so that their last one was used. */
  carried: string[];
}

export interface DivisorChange extends Pick<HoldingEvent, "id" | "type"> {
  date: CalendarDate;
  from: number;
  to: number;
}

/** Capital, total return and net return levels. Only a price or a rate moves them; anything else moves the divisor. */
export function calculateLevels({
  holdings,
  prices,
  rates = [],
  events = [],
  dividends = [],
  base,
  currency,
}: LevelsInput): { days: Day[]; divisorChanges: DivisorChange[] } {
  const dates = [...prices.keys()].sort();
  // In id order, so that the sums do not depend on the order of the rows.
  const positions = holdings
    .toSorted((a, b) => compareIds(a.id, b.id))
    .map(({ id, currency: own, shares, investability = "1", cappingFactor = "1" }): Position => ({
      id,
      currency: own,
      units: Number(shares) * Number(investability) * Number(cappingFactor),
      price: NaN,
    }));
  const byId = new Map(positions.map((position) => [position.id, position]));
  const fx = new DailyRates(rates);
  const worth = ({ units, currency: own }: Position, perShare: number): number =>
    units === 0 ? 0 : (units * perShare * fx.perUsd(currency)) / fx.perUsd(own);
  const marketValue = (): number =>
    positions.reduce((total, position) => total + worth(position, position.price), 0);
  const eventsOn = byDay(events, dates, ({ type }) => String(EVENT_TYPES.indexOf(type)));
  const dividendsOn = byDay(dividends, dates, ({ amount }) => amount);

  const days: Day[] = [];
  const divisorChanges: DivisorChange[] = [];
  let [divisor, value] = [NaN, NaN];
  for (const date of dates) {
    const last = days.at(-1);
    let [gross, net] = [0, 0];
    // Until the rates move on, everything here is valued at the previous close.
    for (const event of (last && eventsOn.get(date)) ?? []) {
      const position = byId.get(event.id);
      if (!position?.units) continue;
      const before = worth(position, position.price);
      if (!applyEvent(position, event) || ["split", "consolidation", "scrip"].includes(event.type)) continue;
      const after =
        event.type === "delete" ? marketValue() : value - before + worth(position, position.price);
      if (after === 0)
        throw new Incalculable(`the deletion of ${event.id} on ${date} leaves nothing in the index`);
      divisorChanges.push({
        date,
        id: event.id,
        type: event.type,
        from: divisor,
        to: (divisor *= after / value),
      });
      value = after;
    }
    for (const { id, amount, withholding = "0" } of (last && dividendsOn.get(date)) ?? []) {
      const position = byId.get(id);
      if (!position?.units) continue;
      if (Number(amount) >= position.price)
        throw new Incalculable(
          `the dividend of ${amount} by ${id} on ${date} is not less than its previous close, ${position.price}`,
        );
      const points = worth(position, Number(amount)) / divisor;
      gross += points;
      net += points * (1 - Number(withholding));
    }

    fx.moveTo(date);
    const carried = closeDay(positions, prices.get(date), date);
    const currencies = new Set([
      currency,
      ...positions.filter(({ units }) => units > 0).map((position) => position.currency),
    ]);
    value = marketValue();
    if (value === 0) throw new Incalculable("the holdings are worth nothing");
    if (!last) divisor = value / base;
    const level = last ? value / divisor : base;
    days.push({
      date,
      level,
      totalReturn: last ? (last.totalReturn * level) / (last.level - gross) : base,
      netReturn: last ? (last.netReturn * level) / (last.level - net) : base,
      divisor,
      carried: [...carried, ...[...currencies].filter((code) => fx.isCarried(code)).sort()],
    });
  }
  return { days, divisorChanges };
}

/** Takes the day's closes, and returns the ids that have none. */
function closeDay(
  positions: readonly Position[],
  closes: ReadonlyMap<string, number> | undefined,
  date: CalendarDate,
): string[] {
  const carried: string[] = [];
  for (const position of positions.filter(({ units }) => units > 0)) {
    const close = closes?.get(position.id);
    if (close === undefined && Number.isNaN(position.price))
      throw new Incalculable(`${position.id} has no price on the first day, ${date}`);
    if (close === undefined) carried.push(position.id);
    else position.price = close;
  }
  return carried;
}

/** Whatever goes ex on a day with no prices counts on the next that has some. */
function byDay<Item extends { id: string; exDate: CalendarDate }>(
  items: readonly Item[],
  dates: readonly CalendarDate[],
  order: (item: Item) => string,
): Map<CalendarDate | undefined, Item[]> {
  const sorted = items.toSorted(
    (a, b) => compareIds(a.exDate, b.exDate) || compareIds(a.id, b.id) || compareIds(order(a), order(b)),
  );
  let next = 0;
  return groupBy(sorted, ({ exDate }) => {
    while ((dates[next] ?? exDate) < exDate) next++;
    return dates[next];
  });
}
