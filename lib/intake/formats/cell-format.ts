import { addDays } from "../../market/calendar-date";
import { parseDecimal } from "../../market/exact";

/** Stands for a formula whose result is not in the file. */
export const UNCALCULATED = "#UNCALCULATED";

/** What a number format says of a cell's meaning. How many places it shows says nothing. */
export interface CellFormat {
  date?: boolean;
  /** `scaled` shows 0.45 as 45%, and `marked` shows 45 so. */
  percent?: "scaled" | "marked";
  /** The power of ten in which it is shown, as `#,##0,,` shows millions. */
  shownIn?: number;
  /** A code that is shown with leading zeros, and any text after it. */
  padded?: { length: number; suffix: string };
}

const between = (first: number, last: number): number[] =>
  Array.from({ length: last - first + 1 }, (_, step) => first + step);

/** The formats that a workbook names only by number, with those of the East Asian and Thai editions. */
const DATES = [
  ...between(14, 17),
  22,
  ...between(27, 31),
  ...between(34, 36),
  ...between(50, 58),
  ...between(71, 74),
  77,
  81,
];
const PERCENTAGES = [9, 10, 67, 68];

export function cellFormat(id: number, code: string | undefined): CellFormat {
  if (code === undefined)
    return DATES.includes(id) ? { date: true } : PERCENTAGES.includes(id) ? { percent: "scaled" } : {};
  let text = "";
  let pattern = "";
  // Only the part for positive numbers counts.
  for (const [piece] of code.slice(0, 255).matchAll(/"[^"]*"|\[[^\]]*\]|[\\_*].|./g)) {
    if (piece === ";") break;
    if (/^["\\]/.test(piece)) text += piece.replace(/^["\\]|"$/g, "");
    else if (piece.length === 1) pattern += piece;
  }
  if (/[dy]/i.test(pattern.replace(/standard/i, ""))) return { date: true };
  if (pattern.includes("%")) return { percent: "scaled" };
  if (text.trim() === "%") return { percent: "marked" };
  const commas = /[0#?](,+)(?![0#?,])/.exec(pattern)?.[1]?.length;
  if (commas) return { shownIn: 3 * commas };
  const zeros = pattern.trim();
  return /^00+$/.test(zeros)
    ? { padded: { length: zeros.length, suffix: /^\.[A-Z]+$/.test(text) ? text : "" } }
    : {};
}

/** A number as text, read through its format. */
export function formatted(raw: string, format: CellFormat = {}, from1904 = false): string {
  const value = Number(raw);
  if (raw === "" || !Number.isFinite(value)) return raw;
  const { date, percent, shownIn, padded } = format;
  if (date && value > 0 && value < 2_000_000) return dateOfSerial(value, from1904) + timeOfSerial(value);
  if (percent)
    return `${typedNumber(String(percent === "scaled" ? Number((value * 100).toPrecision(15)) : value))}%`;
  if (shownIn)
    return `${withClearPoint(parseDecimal(`${typedNumber(raw)}e-${shownIn}`) ?? "0")}×10^${shownIn}`;
  return padded && /^\d+$/.test(raw) ? raw.padStart(padded.length, "0") + padded.suffix : typedNumber(raw);
}

/** Nothing at midnight. Any other time may show that the date is in another zone. */
function timeOfSerial(serial: number): string {
  const time = new Date(Math.round((serial % 1) * 1440) * 60_000).toISOString().slice(11, 16);
  return time === "00:00" ? "" : ` ${time}`;
}

export function dateOfSerial(serial: number, from1904 = false): string {
  // A hair under midnight is that midnight. Spreadsheets also count a 29 February 1900, which never was.
  const days = Math.floor(serial + 1e-6);
  return from1904 ? addDays("1904-01-01", days) : addDays("1899-12-30", days < 60 ? days + 1 : days);
}

/** A cell that its file says is a number. */
export function typedNumber(written: string): string {
  const value = Number(written);
  if (written.trim() === "" || !Number.isFinite(value)) return written;
  // Spreadsheets hold fifteen digits, and write out the noise beyond them.
  const text = String(Number.isInteger(value) ? value : Number(value.toPrecision(15)));
  return withClearPoint(text.includes("e") ? (parseDecimal(text) ?? text) : text);
}

/** A fourth decimal place keeps a point from being taken for thousands. */
function withClearPoint(text: string): string {
  return /^-?[1-9]\d{0,2}\.\d{3}$/.test(text) ? `${text}0` : text;
}
