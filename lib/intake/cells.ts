import { isCalendarDate, type CalendarDate } from "../market/calendar-date";
import { parseCountry } from "../market/country";
import { parseCurrency } from "../market/currency";
import { parseDecimal, type Decimal } from "../market/exact";

/** Why a cell could not be read. Returned rather than thrown, because a bad column has one for every row. */
export class BadCell {
  constructor(readonly cause: string) {}
}

export interface CellContext {
  /** True in files separated by semicolons, which come from places where 1.234 can mean a thousand and more. */
  pointMayGroup: boolean;
}

/** Reads a cell that is not blank. */
export type CellReader<Value> = (cell: string, context: CellContext) => Value | BadCell;

export const text: CellReader<string> = (cell) => {
  if (/^[ -~]*$/.test(cell)) return cell;
  const flat = cell.replace(/[\n\t]+/g, " ").normalize("NFC");
  return /\p{Cc}/u.test(flat) ? new BadCell("contains a control character") : flat;
};

export const identifier: CellReader<string> = (cell, context) =>
  isSpreadsheetRounded(cell)
    ? new BadCell("a spreadsheet has turned this id into a number; export it as text")
    : text(cell, context);

const number: CellReader<Decimal> = (cell, { pointMayGroup }) => {
  if (isSpreadsheetRounded(cell))
    return new BadCell("a spreadsheet has rounded this number; export it with all its digits");
  if (pointMayGroup && /^[1-9]\d{0,2}\.\d{3}$/.test(cell)) {
    return new BadCell(
      "in a file separated by semicolons the point could mark thousands; separate the file by commas",
    );
  }
  const value = cell.length <= 60 ? parseDecimal(cell) : null;
  if (value !== null) return value;
  return new BadCell(
    /^[\d\s.,']+$/.test(cell)
      ? "write numbers with a decimal point and no thousands separators"
      : "is not a number",
  );
};

export const notNegative: CellReader<Decimal> = (cell, context) => {
  const value = number(cell, context);
  return typeof value === "string" && value.startsWith("-") ? new BadCell("cannot be negative") : value;
};

export const positive: CellReader<Decimal> = (cell, context) => {
  const value = notNegative(cell, context);
  return value === "0" ? new BadCell("must be more than zero; leave it blank if it is not known") : value;
};

export const fraction: CellReader<Decimal> = (cell, context) => {
  const value = notNegative(cell, context);
  const tooLarge = typeof value === "string" && value !== "1" && !value.startsWith("0");
  return tooLarge || cell.endsWith("%")
    ? new BadCell("must be a fraction from 0 to 1, such as 0.45 for 45%")
    : value;
};

export const date: CellReader<CalendarDate> = (cell) =>
  isCalendarDate(cell) ? cell : new BadCell("is not a date in the form 2026-03-04");

export const flag: CellReader<boolean> = (cell) =>
  /^(true|false)$/i.test(cell) ? cell.toLowerCase() === "true" : new BadCell("must be true, false or blank");

export const country: CellReader<string> = (cell) =>
  parseCountry(cell) ?? new BadCell("is not a two-letter ISO country code, such as KR");

export const currency: CellReader<string> = (cell) =>
  parseCurrency(cell) ?? new BadCell("is not a known currency; use its ISO code, such as KRW");

export function code(pattern: RegExp, description: string): CellReader<string> {
  return (cell) => (pattern.test(cell) ? cell : new BadCell(`is not ${description}`));
}

export function oneOf<Choice extends string>(choices: readonly Choice[]): CellReader<Choice> {
  return (cell) =>
    choices.find((choice) => choice === cell) ??
    choices.find((choice) => fold(choice) === fold(cell)) ??
    new BadCell(`must be one of ${choices.join(", ")}`);
}

export function listOf<Choice extends string>(choices: readonly Choice[]): CellReader<Choice[]> {
  return (cell) => {
    const given = cell.split(";").map(fold).filter(Boolean);
    return given.every((item) => choices.some((choice) => fold(choice) === item))
      ? choices.filter((choice) => given.includes(fold(choice)))
      : new BadCell(`must be any of ${choices.join(", ")}, separated by semicolons`);
  };
}

/** Drops case, spacing and joining marks, so that "Free Float" is `free_float`. */
export function fold(name: string): string {
  return name.toLowerCase().replace(/[\s_-]/g, "");
}

/** Excel saves a long number as it shows it, such as 5.96978E+09, and the other digits are gone. */
function isSpreadsheetRounded(cell: string): boolean {
  const match = /^\d\.(\d{2,})E\+(\d\d)$/.exec(cell);
  return match !== null && (match[1]?.length ?? 0) < Number(match[2]);
}
