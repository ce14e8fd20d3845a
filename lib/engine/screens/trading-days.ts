import { dayNumber, monthsAfter, SATURDAY, SUNDAY, weekdayOf } from "../../market/calendar-date";
import type { RuleOf } from "../../rulebook/screen-rules";
import { passIf } from "../evidence";
import { NO_ROW, UNLISTED } from "../liquidity/trading-records";
import { untested, type Screen, type ScreenContext } from "./screen";

/** Counts the standard trading days of the past year on which a line did not trade, for whatever reason. */
export function tradingDays(
  rule: RuleOf<"trading-days">,
  { trading, dates, assumptions }: ScreenContext,
): Screen {
  const yearBefore = dayNumber(monthsAfter(dates.cutOff, -12));
  const test = { test: "below", unit: "days" } as const;
  return (line) => {
    if (!trading) return { ...test, threshold: String(rule.missed), ...untested("volumes") };
    const { market, volumes } = trading.recordOf(line);
    const opensSundays = rule.sundayMarkets?.includes(line.listedIn);
    let [open, available, missed, unrecorded] = [0, 0, 0, 0];
    market.days.forEach((day, position) => {
      const weekday = weekdayOf(day);
      if (day <= yearBefore || weekday === SATURDAY || (weekday === SUNDAY && !opensSundays)) return;
      open++;
      const volume = volumes[position] ?? UNLISTED;
      if (volume === NO_ROW) unrecorded++;
      if (volume === UNLISTED || (volume === NO_ROW && assumptions.missingVolume === "leave-out")) return;
      available++;
      if (volume <= 0) missed++;
    });
    if (available === 0) return null;
    // Whole numbers, so the rounding is exact.
    const threshold = Math.floor((rule.missed * available + open - 1) / open);
    return {
      ...test,
      outcome: passIf(missed < threshold),
      measured: String(missed),
      threshold: String(threshold),
      ...(unrecorded > 0 && { assumption: "missingVolume" }),
    };
  };
}
