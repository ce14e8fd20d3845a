import type { SourceFile } from "../../intake/mapping";
import { dateOfDay, dayNumber, isWeekend, type CalendarDate } from "../../market/calendar-date";
import { compositionOn, type HeldLine, type Move, type Step } from "../../market/composition";
import { adjustHolding } from "../../market/corporate-action";
import { majorCurrency, partsOfMajor } from "../../market/currency";
import { fromFloat, ONE, toDecimal } from "../../market/exact";
import { csv, normal, seededRandom, type Row } from "./made-up-market";

export const WEEKDAYS = 70;
const OTHER_RATES = { EUR: 0.9, GBP: 0.78, JPY: 150, CNY: 7.2 };

type Action = Extract<Move, { kind: "action" }>;

interface Quoted {
  line: HeldLine;
  from: CalendarDate;
  price: number;
}

export interface MadeUpDays {
  dates: CalendarDate[];
  prices: { id: string; date: CalendarDate; price: number }[];
  files: Record<"fx" | "dividends" | "forwards", SourceFile>;
}

/** Random walks for every line in some timelines and for their currencies, up to a day. Prices follow corporate actions. */
export function madeUpDays(timelines: readonly (readonly Step[])[], last: CalendarDate): MadeUpDays {
  const random = seededRandom(6);
  const first = timelines.flatMap((steps) => steps[0]?.effective ?? []).sort()[0] ?? "9999";
  const dates: CalendarDate[] = [];
  for (let day = dayNumber(last); dates.length < WEEKDAYS && dateOfDay(day) >= first; day--)
    if (!isWeekend(day)) dates.unshift(dateOfDay(day));
  const { quoted, actions } = linesOf(timelines, dates[0] ?? last);

  const rates = new Map<string, number>(Object.entries(OTHER_RATES));
  for (const { line } of quoted) {
    const major = majorCurrency(line.currency);
    if (line.currency !== "USD")
      rates.set(major ?? line.currency, Number(line.perUsd) / partsOfMajor(line.currency));
  }
  const premiums = new Map([...rates.keys()].map((currency) => [currency, 1 + (random() - 0.6) * 0.004]));
  const [prices, fx, forwards, dividends]: [MadeUpDays["prices"], Row[], Row[], Row[]] = [[], [], [], []];
  const rounded = (value: number): number => Number(value.toPrecision(6));

  for (const date of dates) {
    const market = 0.0005 + normal(random) * 0.006;
    for (const [currency, before] of rates) {
      const rate = rounded(before * (1 + normal(random) * 0.003));
      rates.set(currency, rate);
      fx.push({ currency, date, per_usd: rate });
      forwards.push({ currency, date, per_usd: rounded(rate * (premiums.get(currency) ?? 1)) });
    }
    for (const own of quoted) {
      const { id } = own.line;
      if (date < own.from) continue;
      for (let due; (due = actions.get(id)?.[0]) && due.effective <= date; actions.get(id)?.shift())
        own.price = Number(
          toDecimal(adjustHolding(due.action, { price: fromFloat(own.price), shares: ONE }).price),
        );
      if (random() < 1 / 130) {
        const amount = Number((own.price * 0.012).toPrecision(3));
        dividends.push({ id, ex_date: date, amount, withholding: 0.15 });
        own.price -= amount;
      }
      own.price = rounded(own.price * (1 + market + normal(random) * 0.013));
      prices.push({ id, date, price: own.price });
    }
  }
  const files = {
    fx: csv("made-up-rates.csv", fx),
    forwards: csv("made-up-forwards.csv", forwards),
    dividends: csv("made-up-dividends.csv", dividends),
  };
  return { dates, prices, files };
}

/** Each line once, from the first day that any index needs its price, and each of its later actions once. */
function linesOf(
  timelines: readonly (readonly Step[])[],
  start: CalendarDate,
): { quoted: Quoted[]; actions: Map<string, { effective: CalendarDate; action: Action }[]> } {
  const quoted = new Map<string, Quoted>();
  const actions = new Map<string, { effective: CalendarDate; action: Action }[]>();
  const quote = (line: HeldLine, from: CalendarDate): void => {
    const known = quoted.get(line.id);
    if (!known || from < known.from) quoted.set(line.id, { line, from, price: Number(line.price) });
  };
  for (const steps of timelines) {
    for (const line of compositionOn(steps, start).values()) quote(line, start);
    for (const { effective, lines = [], moves } of steps.filter((step) => step.effective > start)) {
      for (const line of lines) quote(line, start);
      for (const move of moves) {
        if (move.kind === "add") quote(move.line, move.stated ? effective : start);
        if (move.kind !== "action") continue;
        const own = actions.get(move.id) ?? [];
        if (!own.some((other) => other.effective === effective && other.action.type === move.type))
          own.push({ effective, action: move });
        actions.set(
          move.id,
          own.sort((a, b) => dayNumber(a.effective) - dayNumber(b.effective)),
        );
      }
    }
  }
  return { quoted: [...quoted.values()], actions };
}
