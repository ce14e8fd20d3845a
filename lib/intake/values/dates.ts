import { addDays, isCalendarDate, isInInputYears, type CalendarDate } from "../../market/calendar-date";

export const DATE_ORDERS = {
  dmy: "Day, month, year",
  mdy: "Month, day, year",
  ymd: "Year, month, day",
} as const;
export type DateOrder = keyof typeof DATE_ORDERS;

const MONTHS = [
  "jan",
  "feb|fév",
  "mar|mär|mrz",
  "apr|avr",
  "may|mai",
  "jun|juin",
  "jul|juil",
  "aug|aoû",
  "sep",
  "oct|okt",
  "nov",
  "dec|dez|déc",
].map((names) => new RegExp(`^(${names})`));
const TIME = /[T\s,]+\d{1,2}:\d\d(:\d\d(\.\d+)?)?\s*([AP]M)?\s*(Z|UTC|[+-]\d\d:?\d\d)?$/i;
const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*[.,\s]+/;

/** A date in any usual spelling, or as a spreadsheet's serial number. `order` matters only where the digits leave it open. */
export function parseDate(cell: string, order: DateOrder): CalendarDate | null {
  const text = cell
    .normalize("NFKC")
    .replace(TIME, "")
    .toLowerCase()
    .replace(WEEKDAY, "")
    .replace(/(?<=\d)(st|nd|rd|th)\b/, "");
  if (/^[2-7]\d{4}([.,]\d+)?$/.test(text)) return addDays("1899-12-30", parseInt(text, 10));
  const parts =
    /^(\d{4})(\d\d)(\d\d)$/.exec(text)?.slice(1) ??
    text.replace(/[년월일年月日]/g, " ").match(/\d+|\p{L}+/gu) ??
    [];
  const [a = "", b = "", c = ""] = parts;
  if (parts.length !== 3) return null;
  if (a.length === 4 && /^\d/.test(a)) return assemble(a, b, c);
  if (/^\D/.test(a)) return assemble(c, a, b);
  if (/^\D/.test(b)) return assemble(c, b, a);
  if (order === "ymd") return c.length > 2 ? null : assemble(a, b, c);
  // Where the parts are joined by points and the year is last, nobody puts the month first.
  return order === "dmy" || /^\d+\.\s?\d+\.\s?\d{4}$/.test(text) ? assemble(c, b, a) : assemble(c, a, b);
}

function assemble(year: string, month: string, day: string): CalendarDate | null {
  if (!/^(\d\d){1,2}$/.test(year)) return null;
  const number = /^\d/.test(month) ? month : String(MONTHS.findIndex((names) => names.test(month)) + 1);
  const date = `${year.length === 4 ? "" : year < "50" ? "20" : "19"}${year}-${number.padStart(2, "0")}-${day.padStart(2, "0")}`;
  return isCalendarDate(date) ? date : null;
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
    /(?<!\d)((?:19|20)\d\d[-_./]?\d\d[-_./]?\d\d|\d{1,2}[-_./ ]+\p{L}{3,9}[-_./ ]+\d{4}|\p{L}{3,9} \d{1,2}, \d{4}|\d{1,2}[-_./]\d{1,2}[-_./]\d{4})(?!\d)/gu;
  const dates = [...text.matchAll(spellings)].map(([found]) => {
    const [order, other] = fittingOrders([found]);
    return order && !other ? parseDate(found, order) : null;
  });
  const [only, another] = new Set(dates.filter((date) => date !== null).filter(isInInputYears));
  return another ? undefined : only;
}
