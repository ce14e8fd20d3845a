import { isCalendarDate, isInInputYears, type CalendarDate } from "../../market/calendar-date";
import { dateOfSerial } from "../formats/cell-format";
import { fromEpoch } from "./moments";

export const DATE_ORDERS = {
  dmy: "Day, month, year",
  mdy: "Month, day, year",
  ymd: "Year, month, day",
} as const;
export type DateOrder = keyof typeof DATE_ORDERS;

const MONTHS = [
  "jan|ene|gen|มค|มกร",
  "feb|fév|กพ|กุม",
  "mar|mär|mrz|มีค|มีน",
  "apr|avr|abr|เมย|เมษ",
  "may|mai|mei|mag|พค|พฤษ",
  "jun|juin|giu|มิย|มิถ",
  "jul|juil|lug|กค|กรก",
  "aug|aoû|ago|agu|agt|สค|สิง",
  "sep|set|กย|กัน",
  "oct|okt|ott|out|ตค|ตุล",
  "nov|พย|พฤศ",
  "dec|dez|déc|des|dic|ธค|ธัน",
].map((names) => new RegExp(`^(${names})`));
const TIME = /[T\s,]+\d{1,2}:\d\d(:\d\d(\.\d+)?)?\s*([AP]M)?\s*(Z|UTC|GMT|[+-]\d\d(:?\d\d)?)?$/i;
const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*[.,\s]+|\s*\(\p{L}{1,3}\)$/u;
const LONGEST_DATE = 60;

/** The year of the common era that each of these counts as zero. */
const BUDDHIST = -543;
const TAIWANESE = 1911;
const ERAS: readonly [RegExp, number][] = [
  [/^(?:中華)?民[國国] ?(\d{1,3})(?=\D)/, TAIWANESE],
  [/^(?:令和|r) ?(\d\d?)(?=\D)/, 2018],
  [/^(?:平成|h) ?(\d\d?)(?=\D)/, 1988],
  [/^(?:昭和|s) ?(\d\d?)(?=\D)/, 1925],
  // Since 2011 a Taiwanese year has three digits, as no other has.
  [/^(1[0-4]\d|0[5-9]\d)(?=[-/.年]\d\d?[-/.月]\d\d?日?$|\d{4}$)/, TAIWANESE],
];

/** A date in any usual spelling, or as a spreadsheet's serial number. `order` matters only where the digits leave it open. */
export function parseDate(cell: string, order: DateOrder, from1904 = false): CalendarDate | null {
  if (cell.length > LONGEST_DATE) return null;
  const written = fromEpoch(cell)
    .normalize("NFKC")
    .replace(TIME, "")
    .toLowerCase()
    .replace(WEEKDAY, "")
    .replace(/(?<=\d)(st|nd|rd|th)\b/, "")
    .replace(/พ\.ศ\.|(?<=\p{sc=Thai})\./gu, "")
    .replace("元年", "1年");
  const [era, zero = 0] = ERAS.find(([pattern]) => pattern.test(written)) ?? [];
  const text = era ? written.replace(era, (_, year: string) => String(zero + Number(year))) : written;
  if (/^[2-7]\d{4}([.,]\d+)?$/.test(text)) return dateOfSerial(parseInt(text, 10), from1904);
  const parts =
    /^(\d{4})(\d\d)(\d\d)$/.exec(text)?.slice(1) ??
    text.replace(/[년월일年月日]/g, " ").match(/\d+|[\p{L}\p{M}]+/gu) ??
    [];
  const [a = "", b = "", c = ""] = parts;
  if (parts.length !== 3) return null;
  if (a.length === 4 && /^\d/.test(a)) return assemble(a, b, c);
  if (/^\D/.test(a)) return assemble(c, a, b);
  if (/^\D/.test(b)) return assemble(c.length === 2 && /\p{sc=Thai}/u.test(b) ? `25${c}` : c, b, a);
  if (order === "ymd") return c.length > 2 ? null : assemble(a, b, c);
  // Where the parts are joined by points and the year is last, nobody puts the month first.
  return order === "dmy" || /^\d+\.\s?\d+\.\s?\d{4}$/.test(text) ? assemble(c, b, a) : assemble(c, a, b);
}

const isBuddhist = (year: string): boolean => /^2[56]\d\d$/.test(year);

function assemble(year: string, month: string, day: string): CalendarDate | null {
  if (!/^(\d\d){1,2}$/.test(year)) return null;
  const number = /^\d/.test(month) ? month : String(MONTHS.findIndex((names) => names.test(month)) + 1);
  const whole =
    year.length === 2
      ? (year < "50" ? "20" : "19") + year
      : isBuddhist(year)
        ? Number(year) + BUDDHIST
        : year;
  const date = `${whole}-${number.padStart(2, "0")}-${day.padStart(2, "0")}`;
  return isCalendarDate(date) ? date : null;
}

/** Whether a cell is a date in some order. A bare number, which could as well be a figure, counts only if `bare`. */
export function isDateLike(cell: string, bare = false): boolean {
  const text = cell.trim();
  if (!/\d/.test(text) || (!bare && /^\d*[.,]?\d*$/.test(text))) return false;
  return (["dmy", "mdy"] as const).some((order) => isInInputYears(parseDate(text, order) ?? ""));
}

/** The orders under which most of a column reads, less any that gives the same dates as another. */
export function fittingOrders(cells: readonly string[]): DateOrder[] {
  const tried = (Object.keys(DATE_ORDERS) as DateOrder[]).map((order) => {
    const dates = cells.map((cell) => parseDate(cell, order));
    return { order, read: dates.filter(Boolean).length, dates: dates.join() };
  });
  const most = Math.max(...tried.map(({ read }) => read));
  return tried
    .filter(
      ({ read, dates }, position) =>
        read === most && tried.findIndex((other) => other.dates === dates) === position,
    )
    .map(({ order }) => order);
}

/** The one date in a file's name or title, if it is written so that it can mean nothing else. */
export function dateWithin(text: string): CalendarDate | undefined {
  const spellings =
    /(?<!\d)(\d{3,4} ?[年년] ?\d\d? ?[月월] ?\d\d? ?[日일]|(?:19|20)\d\d[-_./]?\d\d[-_./]?\d\d|\d{1,2}[-_./ ]+\p{L}{3,9}[-_./ ]+\d{4}|\p{L}{3,9} \d{1,2}, \d{4}|\d{1,2}[-_./]\d{1,2}[-_./]\d{4})(?!\d)/gu;
  const dates = [...text.slice(0, 5000).matchAll(spellings)].map(([found]) => {
    const [order, other] = fittingOrders([found]);
    return order && !other ? parseDate(found, order) : null;
  });
  const [only, another] = new Set(dates.filter((date) => date !== null).filter(isInInputYears));
  return another ? undefined : only;
}
