import { dayNumber, monthsAfter, SATURDAY, SUNDAY, weekdayOf } from "../../market/calendar-date";
import type { RuleOf } from "../../rulebook/screen-rules";
import { NO_ROW, UNLISTED, type MarketCalendar } from "../liquidity/trading-records";
import { judged, untested, type Screen, type ScreenContext } from "./screen";

/** Counts the standard trading days of the past year on which a line did not trade, for whatever reason. */
export function tradingDays(
  rule: RuleOf<"trading-days">,
  { trading, dates, assumptions }: ScreenContext,
): Screen {
  const yearBefore = dayNumber(monthsAfter(dates.cutOff, -12));
  const test = { test: "below", unit: "days" } as const;
  const known = new Map<string, number[]>();
  const standardDays = ({ days }: MarketCalendar, country: string): number[] => {
    const isStandard = (weekday: number): boolean =>
      weekday !== SATURDAY && (weekday !== SUNDAY || rule.sundayMarkets?.includes(country) === true);
    const slots =
      known.get(country) ??
      days.flatMap((day, slot) => (day > yearBefore && isStandard(weekdayOf(day)) ? slot : []));
    known.set(country, slots);
    return slots;
  };
  return (line) => {
    if (!trading) return { ...test, threshold: String(rule.missed), ...untested("volumes") };
    const { market, volumes } = trading.recordOf(line);
    const slots = standardDays(market, line.listedIn);
    const open = slots.length;
    // However late its first row is, a line that listed before the year began could have traded on every day of it.
    const listedBefore =
      line.previousId === undefined && line.listedOn !== undefined && dayNumber(line.listedOn) <= yearBefore;
    let available = 0;
    let missed = 0;
    let unrecorded = 0;
    for (const slot of slots) {
      const given = volumes[slot] ?? UNLISTED;
      const volume = given === UNLISTED && listedBefore ? NO_ROW : given;
      if (volume === NO_ROW) unrecorded++;
      if (volume === UNLISTED || (volume === NO_ROW && assumptions.missingVolume === "leave-out")) continue;
      available++;
      if (volume <= 0) missed++;
    }
    if (available === 0) return null;
    // Whole numbers, so the rounding is exact.
    const threshold = Math.floor((rule.missed * available + open - 1) / open);
    const measurement = judged(
      { test: "below", unit: "days", threshold: String(threshold) },
      missed < threshold,
      String(missed),
    );
    if (unrecorded > 0) measurement.assumption = "missingVolume";
    return measurement;
  };
}
