import type { CalendarDate } from "../market/calendar-date";
import { compareIds } from "../market/compare-ids";
import { majorCurrency } from "../market/currency";
import { groupBy } from "../market/group-by";
import { EVENT_TYPES, type Dividend, type HoldingEvent, type IndexHolding } from "../market/index-holding";
import type { Rate } from "../market/quote";
import { Basket, Quotes } from "./basket";
import { DailyRates } from "./daily-rates";
import { Flags, type Flag } from "./flags";
import { judgeMove } from "./judge-move";
import { applyEvent, checkDividend, Incalculable } from "./position";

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

/** Drives one basket from a file of holdings and a file of events, where a workspace has a timeline. */
export function calculateLevels({
  holdings,
  prices,
  rates = [],
  events = [],
  dividends = [],
  base,
  currency,
}: LevelsInput): { days: Day[]; divisorChanges: DivisorChange[]; flags: Flag[] } {
  const dates = [...prices.keys()].sort();
  // In id order, so that the sums do not depend on the order of the rows.
  const lines = holdings.toSorted((a, b) => compareIds(a.id, b.id));
  const slots = new Map(lines.map(({ id }, slot) => [id, slot]));
  const quotes = new Quotes(lines.length);
  const basket = new Basket(quotes, base);
  lines.forEach(({ shares, investability = "1", cappingFactor = "1" }, slot) =>
    basket.hold(slot, Number(shares) * Number(investability) * Number(cappingFactor)),
  );
  // Lines in the index's own currency need no rate, and any will do that they all share.
  const [whole = "", other] = new Set(
    [currency, ...lines.map((line) => line.currency)].map((code) => majorCurrency(code) ?? code),
  );
  const fx = new DailyRates(other === undefined ? [{ currency: whole, perUsd: "1" }] : rates);
  const eventsOn = byDay(events, dates, ({ type }) => String(EVENT_TYPES.indexOf(type)));
  const dividendsOn = byDay(dividends, dates, ({ amount }) => amount);

  const days: Day[] = [];
  const divisorChanges: DivisorChange[] = [];
  const flags = new Flags();
  /** By slot, until its next close: its last close as it was before an event. */
  const unadjusted = new Map<number, number>();
  for (const date of dates) {
    // Until the rates move on, everything here is valued at the previous close.
    for (const event of (basket.started && eventsOn.get(date)) || []) {
      const { id, type } = event;
      const slot = slots.get(id) ?? -1;
      const position = { id, units: basket.units[slot] ?? 0, price: quotes.price[slot] ?? NaN };
      if (position.units === 0) continue;
      const before = basket.worth(slot);
      if (!unadjusted.has(slot)) unadjusted.set(slot, position.price);
      if (!applyEvent(position, event)) continue;
      if (type === "delete" && event.amount !== undefined) basket.writeDown(slot, Number(event.amount));
      basket.hold(slot, position.units);
      quotes.price[slot] = position.price;
      if (["split", "consolidation", "scrip"].includes(type)) continue;
      const after = type === "delete" ? basket.marketValue() : basket.value - before + basket.worth(slot);
      if (after === 0) throw new Incalculable(`the deletion of ${id} on ${date} leaves nothing in the index`);
      divisorChanges.push({ date, id, type, ...basket.absorb(after) });
    }
    for (const { id, amount, withholding } of (basket.started && dividendsOn.get(date)) || []) {
      const slot = slots.get(id) ?? -1;
      if (!basket.units[slot]) continue;
      checkDividend(id, date, amount, quotes.price[slot] ?? NaN);
      if (withholding === undefined) flags.raise("no-withholding", id);
      basket.receive(slot, Number(amount), Number(withholding ?? 0));
    }

    fx.moveTo(date);
    const held = [...basket.slots].map((slot) => ({ slot, ...(lines[slot] as IndexHolding) }));
    const carried: string[] = [];
    for (const { slot, id } of held) {
      const close = prices.get(date)?.get(id);
      if (close === undefined && !basket.started)
        throw new Incalculable(`${id} has no price on the first day, ${date}`);
      const flag =
        close === undefined
          ? "missing-price"
          : judgeMove(close, quotes.price[slot] as number, unadjusted.get(slot));
      if (flag) flags.raise(flag, id);
      if (close === undefined) carried.push(id);
      else {
        quotes.price[slot] = close;
        unadjusted.delete(slot);
      }
    }
    if (held.length > 0) quotes.unit = fx.perUsd(currency);
    for (const line of held) quotes.rate[line.slot] = fx.perUsd(line.currency);
    if (!basket.close()) throw new Incalculable("the holdings are worth nothing");
    const currencies = new Set([currency, ...held.map((line) => line.currency)]);
    const oldRates = [...currencies].filter((code) => fx.isCarried(code)).sort();
    for (const code of oldRates) flags.raise("missing-rate", code);
    flags.judgeLevel(basket.levels.capital, days.at(-1)?.level ?? NaN);
    flags.file(date);
    days.push({
      date,
      level: basket.levels.capital,
      totalReturn: basket.levels.total,
      netReturn: basket.levels.net,
      divisor: basket.divisor,
      carried: [...carried, ...oldRates],
    });
  }
  return { days, divisorChanges, flags: flags.list };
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
