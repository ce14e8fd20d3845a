import { daysBetween, type CalendarDate } from "../market/calendar-date";
import type { MarketEvent } from "../market/market-event";
import { EVENT_NAMES } from "./explain-event";
import { counted, day, grouped, together } from "./format";

export const DAILY_NAMES = {
  securities: "Securities",
  prices: "Prices",
  fx: "Exchange rates",
  dividends: "Dividends",
  volumes: "Volumes",
  forwards: "Forward rates",
  withholding: "Withholding tax",
  volumeShares: "Shares beside volumes",
  references: "Previous closes",
} as const;

/** Such as "40 new figures, 1 correction and 2 new or changed lines". */
export function whatLoadBrought(load: { added: number; corrected: number; described?: number }): string {
  const { added, corrected, described = 0 } = load;
  return together([
    ...(added > 0 || corrected + described === 0 ? [counted(added, "new figure")] : []),
    ...(corrected > 0 ? [counted(corrected, "correction")] : []),
    ...(described > 0 ? [counted(described, "new or changed line")] : []),
  ]);
}

/** An event that is suggested, by its terms. */
export function suggestionTitle({
  type,
  ratio = "1",
  amount = "0",
  newShares = "0",
  shares = "0",
  otherId,
}: MarketEvent): string {
  if (type === "rights")
    return `Rights issue of ${grouped(newShares)} shares at ${grouped(Number(amount).toFixed(2))}`;
  if (type === "split" || type === "scrip") return `${EVENT_NAMES[type].title}, ${grouped(ratio)} for 1`;
  if (type === "consolidation") return `Consolidation, 1 for ${grouped(1 / Number(ratio))}`;
  if (type === "shares") return `Share change to ${grouped(shares)}`;
  return type === "conversion" ? `Conversion into ${otherId}, 1 for 1` : EVENT_NAMES[type].title;
}

/** How old each part is that a review took, such as "Free floats of 30 Jan 2026, 28 days old (3 are older)". */
export function storeAges({
  on,
  parts,
}: {
  on: CalendarDate;
  parts: readonly { title: string; date: CalendarDate; older?: number }[];
}): string[] {
  return parts.map(({ title, date, older }) => {
    const days = daysBetween(date, on);
    return `${title} of ${day(date)}${days > 0 ? `, ${counted(days, "day")} old` : ""}${older ? ` (${counted(older, "is", "are")} older)` : ""}`;
  });
}

export function span(from: CalendarDate, to: CalendarDate): string {
  return from === to ? day(from) : `${day(from)} to ${day(to)}`;
}

const NAMED = 3;

/** What the lines that are held lack on a day. Null if they lack nothing. */
export function whatIsMissing(data: {
  held: number;
  unpriced: { name: string }[];
  unrated: string[];
}): string | null {
  const { held, unpriced, unrated } = data;
  const some = (names: string[], noun: string, nouns?: string): string =>
    names.length > NAMED ? `${counted(names.length, noun, nouns)}, such as ${names[0]}` : together(names);
  const lines =
    unpriced.length === held && held > 1
      ? "any line"
      : some(
          unpriced.map(({ name }) => name),
          "line",
        );
  const sentences = [
    ...(unpriced.length > 0 ? [`No close for ${lines}.`] : []),
    ...(unrated.length > 0 ? [`No rate for ${some(unrated, "currency", "currencies")}.`] : []),
  ];
  return sentences.join(" ") || null;
}
