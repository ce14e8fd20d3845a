import { z } from "zod";
import { DAY_WORDS, dayFinder, foldDayRule } from "./day-rule";
import { clauseRef, clausesFor, months } from "./fields";
import { suggestion } from "./near-spelling";
import type { Refuse } from "./refuse";
import { determinationDay, reviewDates } from "./review-calendar";
import type { Calendar, Rulebook } from "./rulebook";

const dayRule = z
  .string()
  .transform(foldDayRule)
  .superRefine((rule, context) => {
    if (dayFinder(rule)) return;
    const stray = rule.split("-").find((word) => !DAY_WORDS.includes(word) && !/^\d/.test(word));
    const message = `expected a day such as "third friday", "tuesday before first friday", "last business day" or "5 business days before effective"`;
    context.addIssue({ code: "custom", message: message + (stray ? suggestion(stray, DAY_WORDS) : "") });
  });

export const CalendarFile = z.strictObject({
  months: months.optional(),
  cutOff: dayRule.optional(),
  cutOffMonths: z.record(z.string().regex(/^\d\d?$/), months.element).optional(),
  announcement: dayRule.optional(),
  /** Two names for one day. */
  pricing: dayRule.optional(),
  capping: dayRule.optional(),
  lastClose: dayRule.optional(),
  effective: dayRule.optional(),
  clause: clauseRef.optional(),
  clauses: clausesFor("cutOff", "effective"),
});

export function resolveCalendar(written: z.output<typeof CalendarFile> = {}, refuse: Refuse): Calendar {
  const { cutOffMonths, announcement, lastClose, effective, clause = "calendar" } = written;
  if (lastClose && effective) refuse(["calendar", "effective"], "give lastClose or effective, not both");
  const moved = (lastClose ?? effective) !== undefined;
  return {
    months: [...new Set(written.months ?? [3, 6, 9, 12])].sort((a, b) => a - b),
    cutOff: written.cutOff ?? "monday-four-weeks-before",
    cutOffMonths,
    // Either way that is a week before the last close.
    capping:
      written.pricing ?? written.capping ?? (moved ? "5-business-days-before-last-close" : "second-friday"),
    announcement,
    lastClose,
    effective,
    clauses: { cutOff: clause, effective: clause, ...written.clauses },
  };
}

/** Between them, these years start on every day of the week, as leap years and as others. */
const YEARS = [2016, 2017, 2018, 2019, 2020, 2021, 2022, 2024, 2025, 2027, 2028, 2032, 2036, 2040];

/** The days of a review must come in order, however the weekdays fall. */
export function checkCalendar(rulebook: Rulebook, refuse: Refuse): void {
  const { calendar } = rulebook;
  const closing = calendar.effective ? "effective" : "lastClose";
  const own = calendar[closing];
  if (own && dayFinder(own)?.("2026-03", {}) === undefined)
    refuse(["calendar", closing], "must name a day of the month, because the other days count from it");
  const isUsual =
    !own &&
    !calendar.announcement &&
    calendar.cutOff === "monday-four-weeks-before" &&
    calendar.capping === "second-friday";
  for (const year of isUsual ? [] : YEARS)
    for (const number of calendar.months) {
      const month = `${year}-${String(number).padStart(2, "0")}`;
      const { cutOff, capping, lastClose, effective } = reviewDates(rulebook, month);
      if (!lastClose.startsWith(month) && !effective.startsWith(month))
        refuse(
          ["calendar", closing],
          `the review of ${month} would take effect in another month, on ${effective}`,
        );
      if (cutOff > lastClose)
        refuse(
          ["calendar", "cutOff"],
          `in ${month} it would be ${cutOff}, after the last close on ${lastClose}`,
        );
      const between = {
        pricing: capping,
        announcement: calendar.announcement && determinationDay(month, calendar),
      };
      for (const [setting, day] of Object.entries(between))
        if (day && (day < cutOff || day > lastClose))
          refuse(
            ["calendar", setting],
            `in ${month} it would be ${day}, which is not between the cut-off on ${cutOff} and the last close on ${lastClose}`,
          );
    }
}
