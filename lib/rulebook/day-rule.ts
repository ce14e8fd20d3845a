import { businessDays } from "../market/business-days";
import {
  addDays,
  addMonths,
  dayNumber,
  weekdayOf,
  type CalendarDate,
  type Month,
} from "../market/calendar-date";

/** Finds a day from a review's month and, for a rule that counts from them, its last close and effective day. */
export type DayFinder = (
  month: Month,
  fixed: Partial<Record<"lastClose" | "effective", CalendarDate>>,
) => CalendarDate | undefined;

const WEEKDAYS = ["monday", "tuesday", "wednesday", "thursday", "friday"];
const ORDINALS = ["first", "second", "third", "fourth"];
const NUMBERS = ["one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten"];
const MONTHS: Readonly<Record<string, number>> = { previous: -1, this: 0, next: 1 };
const WEEKDAY = WEEKDAYS.join("|");
const ANCHOR = new RegExp(
  `^(last|${ORDINALS.join("|")}|\\d\\d?(?:st|nd|rd|th))-(${WEEKDAY}|business-day)(?:-of-(previous|this|next)-month)?$`,
);
const SHIFT = new RegExp(
  `^(?:(${WEEKDAY})|(\\d\\d?|${NUMBERS.join("|")})-(business-day|week)s?)-(before|after)-(.+)$`,
);

/** The one spelling of a rule such as "the Tuesday before the first Friday". */
export function foldDayRule(written: string): string {
  return written
    .toLowerCase()
    .split(/[\s-]+/)
    .filter((word) => word !== "" && word !== "the")
    .join("-");
}

const finders = new Map<string, DayFinder>();

/** Null if the words are no rule. A business day is a weekday: holidays move no date of a review. */
export function dayFinder(rule: string): DayFinder | null {
  const finder = finders.get(rule) ?? (rule.length <= 120 ? parse(rule) : null);
  if (finder && finders.size < 1000) finders.set(rule, finder);
  return finder;
}

function parse(rule: string): DayFinder | null {
  if (rule === "effective" || rule === "effective-day") return (_, { effective }) => effective;
  if (rule === "last-close") return (_, { lastClose }) => lastClose;
  if (rule === "monday-four-weeks-before")
    return (_, { effective }) => effective && toWeekday(addDays(effective, -27), "monday", -1);
  const [, nth, kind = "", of = "this"] = ANCHOR.exec(rule) ?? [];
  if (nth) {
    const count = nth === "last" ? -1 : ORDINALS.indexOf(nth) + 1 || parseInt(nth, 10);
    if (count === 0 || count > (kind === "business-day" ? 20 : 4)) return null;
    return (month) => {
      const named = addMonths(month, MONTHS[of] ?? 0);
      const edge = count < 0 ? `${addMonths(named, 1)}-01` : addDays(`${named}-01`, -1);
      if (kind === "business-day") return businessDays(edge, count);
      return addDays(toWeekday(edge, kind, Math.sign(count)), 7 * Math.max(0, count - 1));
    };
  }
  const [, weekday, number = "", unit, side, rest] = SHIFT.exec(rule) ?? [];
  const from = rest === undefined ? null : parse(rest);
  const sign = side === "before" ? -1 : 1;
  const count = sign * (NUMBERS.indexOf(number) + 1 || Number(number));
  return (
    from &&
    ((month, fixed) => {
      const day = from(month, fixed);
      if (day === undefined) return undefined;
      return weekday
        ? toWeekday(day, weekday, sign)
        : unit === "week"
          ? addDays(day, 7 * count)
          : businessDays(day, count);
    })
  );
}

/** The nearest such weekday after a day, or before it. */
function toWeekday(from: CalendarDate, weekday: string, sign: number): CalendarDate {
  const gap = sign * (WEEKDAYS.indexOf(weekday) + 1 - weekdayOf(dayNumber(from)));
  return addDays(from, sign * ((gap + 7) % 7 || 7));
}

/** The words of which a rule is made, for suggesting a spelling. */
export const DAY_WORDS = [
  ...WEEKDAYS,
  ...ORDINALS,
  ...NUMBERS,
  ...Object.keys(MONTHS),
  ..."last business day days week weeks before after of month effective close".split(" "),
];
