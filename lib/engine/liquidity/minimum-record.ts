import { dateOfDay, dayNumber, isWeekend, monthsAfter, type CalendarDate } from "../../market/calendar-date";
import type { RuleOf } from "../../rulebook/screen-rules";
import { passIf } from "../evidence";
import type { Measurement } from "../screens/screen";
import { NO_ROW, type TradingRecord } from "./trading-records";

/** Whether a new issue has traded for long enough by the cut-off. Without a record, every weekday counts. */
export function minimumRecord(
  { minimumRecord: needed, newIssueClause, clause }: RuleOf<"liquidity">,
  firstDay: number,
  record: TradingRecord | null,
  cutOff: CalendarDate,
): Measurement {
  const base = { rule: "trading-record", clause: newIssueClause ?? clause } as const;
  if ("months" in needed) {
    const reached = monthsAfter(dateOfDay(firstDay), needed.months);
    return {
      ...base,
      about: `${needed.months} months`,
      outcome: passIf(reached <= cutOff),
      measured: reached,
      test: "at-most",
      threshold: cutOff,
      unit: "date",
    };
  }
  const since = Array.from(
    { length: Math.max(0, dayNumber(cutOff) - firstDay + 1) },
    (_, step) => firstDay + step,
  );
  const days = record
    ? record.volumes.filter((volume) => volume >= 0 || volume === NO_ROW).length
    : since.filter((day) => !isWeekend(day)).length;
  return {
    ...base,
    outcome: passIf(days >= needed.tradingDays),
    measured: String(days),
    test: "at-least",
    threshold: String(needed.tradingDays),
    unit: "days",
  };
}
