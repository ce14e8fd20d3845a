import type { Reading } from "../intraday/status";
import type { Breach } from "../intraday/value-index";
import type { Intraday, RealTime } from "../rulebook/intraday-rules";
import { counted, grouped, indexLevel, percentAgainst, signed, threshold } from "./format";

const QUOTE = new Intl.NumberFormat("en", { maximumSignificantDigits: 7 });

export function quote(value: string): string {
  return QUOTE.format(Number(value));
}

export function timeOfDay(moment: number, seconds = true): string {
  return new Date(moment).toISOString().slice(11, seconds ? 19 : 16);
}

export function describeBreach({ kind, id, name, from, to, limit }: Breach): string {
  const what = { index: name, price: `${name} (${id})`, rate: `${name} to the US dollar` }[kind];
  const spell = (figure: string): string => (kind === "index" ? indexLevel(Number(figure)) : quote(figure));
  const move = Number(to) / Number(from) - 1;
  return `${what} went from ${spell(from)} to ${spell(to)}, a move of ${signed(move)} against a limit of ${threshold(limit)}.`;
}

export function describeHours(intraday: Intraday | undefined): string {
  if (!intraday) return "Its rulebook sets no calculation during the day";
  if ("endOfDay" in intraday) return "End of day only";
  const { hours, zone } = intraday;
  if (!hours) return "No fixed hours: while a market trades";
  const place = zone.includes("/") ? `${zone.split("/").at(-1)?.replaceAll("_", " ")} time` : zone;
  return `${hours.open} to ${hours.close} ${place}`;
}

export function describeWhy({ why }: Reading, rules: RealTime, priced: number): string {
  const share = `${percentAgainst(priced.toFixed(12), rules.partBelow)} of the cap has a price today`;
  const silence = counted(rules.silentMinutes, "minute");
  switch (why) {
    case "weekend":
      return "It is not calculated at weekends.";
    case "excluded-day":
      return "Its rulebook sets no calculation for today’s date.";
    case "holiday":
      return "Every one of its markets is shut today.";
    case "before-open":
      return "The day’s calculation has not begun.";
    case "after-close":
      return "The day’s calculation has ended.";
    case "no-market-trading":
      return `No price has come for more than ${silence}, so no market is taken to be trading.`;
    case "beyond-limits":
      return "A move went beyond the limits. The last good level stands until an index manager releases the hold.";
    case "declared":
      return "An index manager has declared its prices to be in doubt.";
    case "unsettled":
      return "What the index holds today is not yet final.";
    case "silent-feed":
      return `The feed has had no new tick for more than ${silence}.`;
    case "too-few-prices":
      return `Only ${share}, which is under ${threshold(rules.partBelow)}. The rest counts at its previous close.`;
    case "priced":
      return `${share}, which is at least ${threshold(rules.partBelow)}.`;
  }
}

/** The first few, for a log entry. */
export function describeBreaches(breaches: readonly Breach[]): string {
  const more = breaches.length > 3 ? [`There are ${grouped(breaches.length - 3)} more.`] : [];
  return [...breaches.slice(0, 3).map(describeBreach), ...more].join(" ");
}
