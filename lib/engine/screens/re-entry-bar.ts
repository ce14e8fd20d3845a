import { monthsAfter } from "../../market/calendar-date";
import type { RuleOf } from "../../rulebook/screen-rules";
import { passIf } from "../evidence";
import type { Screen, ScreenContext } from "./screen";

/** A line that was deleted for certain reasons must wait. The wait runs to the effective date. */
export function reEntryBar({ reasons }: RuleOf<"re-entry-bar">, { dates }: ScreenContext): Screen {
  return (_, { deletion, standing }) => {
    const bar = deletion && !standing && (reasons[deletion.reason] ?? reasons.any);
    if (!deletion || !bar) return null;
    const threshold = monthsAfter(deletion.on, bar.months);
    return {
      clause: bar.clause,
      outcome: passIf(dates.effective >= threshold),
      measured: dates.effective,
      test: "at-least",
      threshold,
      unit: "date",
    };
  };
}
