import type { ReviewInput } from "../engine/review-input";
import type { SinceCutOff } from "../engine/since-cut-off";
import type { CalendarDate } from "../market/calendar-date";
import { columnName } from "../market/column-name";
import type { Line } from "../market/line";
import type { Market } from "../market/market-at";
import type { Rate } from "../market/quote";
import type { ReviewDates } from "../rulebook/review-calendar";

export type ReviewData = Pick<ReviewInput, "securities" | "rates" | "cappingPrices"> & Partial<ReviewInput>;

/** The files that a review would have been given, from the market's facts. A line that has ended is in none, unless it is held. */
export function reviewData(
  market: Market,
  { cutOff, capping, effective }: ReviewDates,
  isHeld: (id: string) => boolean,
): ReviewData {
  const [day, ids] = [market.at(cutOff), market.ids()];
  const lines = ids.flatMap((id) => (day.security(id)?.ended && !isHeld(id) ? [] : (day.line(id) ?? [])));
  const columns = [...new Set(market.facts.listings.flatMap((listing) => listing.columns))];
  const currencies = new Set(ids.flatMap((id) => market.history(id).on(effective)?.line.currency ?? []));
  const ratesOf = (date: CalendarDate): Rate[] =>
    [...currencies].map((currency) => ({ currency, perUsd: market.rate(currency, date)?.value, date }));
  const closes = capping === null ? null : market.at(capping);
  return {
    securities: { lines, columns },
    rates: [...ratesOf(cutOff), ...(capping ? ratesOf(capping) : [])],
    cappingPrices: closes
      ? ids.map((id) => ({ id, price: closes.price(id)?.value, date: closes.on }))
      : undefined,
  };
}

const NEEDED: readonly (keyof Line)[] = ["icb", "market", "freeFloat"];

/** A member that only an event has ever described may lack what a screen needs. It is ranked, but cannot be screened. */
export function undescribedMembers(
  market: Market,
  { securities }: ReviewData,
  { cutOff }: ReviewDates,
  isHeld: (id: string) => boolean,
  clause: string,
): SinceCutOff["joined"] {
  const needed = NEEDED.filter((field) => securities.columns.includes(columnName(field)));
  return securities.lines.flatMap((line) => {
    if (!isHeld(line.id) || needed.every((field) => line[field] !== undefined)) return [];
    const [event] = market.history(line.id).on(cutOff)?.listing ? [] : market.eventsOf(line.id);
    return event ? { line, clause, about: event.title, ranked: true } : [];
  });
}
