import { isInInputYears, isInputDate, OUTSIDE_YEARS, type CalendarDate } from "../market/calendar-date";
import { parseCountry } from "../market/country";
import { countryByName } from "../market/country-names";
import { parseCurrency } from "../market/currency";
import { currencyByName } from "../market/currency-names";
import { parseDecimal, parseTyped, type Decimal } from "../market/exact";
import { icbSubsectorByName } from "../market/icb-subsectors";
import { MAX_CELL_LENGTH } from "./limits";
import { parseQuotation, type Quotation } from "./values/quotations";
import { unitsOf, type Units } from "./values/units";

/** Why a cell could not be read. Returned rather than thrown, because a bad column has one for every row. */
export class BadCell {
  constructor(readonly cause: string) {}
}

/** Reads a cell that is not blank. */
export type CellReader<Value> = (cell: string) => Value | BadCell;

export const TOO_LONG = new BadCell(
  `is longer than ${MAX_CELL_LENGTH.toLocaleString("en-GB")} characters, which is the limit`,
);

/** East Asian keyboards type letters and digits at full width. Only a name keeps them so. */
export function halfWidth(cell: string): string {
  return /^[ -~]*$/.test(cell)
    ? cell
    : cell.replace(/[\uff01-\uff5e\u3000]/g, (wide) => wide.normalize("NFKC"));
}

export const text: CellReader<string> = (cell) => {
  if (cell.length > MAX_CELL_LENGTH) return TOO_LONG;
  if (/^[ -~]*$/.test(cell)) return cell;
  const flat = cell
    .replace(/[\r\n\t]+/g, " ")
    .replace(/[\u200b\ufeff]/g, "")
    .normalize("NFC");
  return /\p{Cc}/u.test(flat) ? new BadCell("contains a control character") : flat;
};

/** A leading apostrophe is a spreadsheet's mark for text. */
export const identifier: CellReader<string> = (cell) =>
  isSpreadsheetRounded(cell)
    ? new BadCell("a spreadsheet has turned this id into a number; export it as text")
    : text(halfWidth(cell).replace(/^'(?=\d)/, ""));

/** In the clean form, or as a person types it. `values/numbers.ts` brings other notations to it. */
export const number: CellReader<Decimal> = (cell) =>
  (cell.length <= 60 ? (parseDecimal(cell) ?? parseTyped(cell)) : null) ??
  new BadCell(/^[\d\s.,']+$/.test(cell) ? "write it with a decimal point, as in 1,234.5" : "is not a number");

/** A declared fraction, such as a rate of growth, can be negative. */
export const signedFraction: CellReader<Decimal> = (cell) => {
  const value = fraction(cell.replace(/^-/, ""));
  return typeof value === "string" && value !== "0" && cell.startsWith("-") ? `-${value}` : value;
};

export function isFraction(read: CellReader<unknown>): boolean {
  return read === fraction || read === signedFraction;
}

export const notNegative: CellReader<Decimal> = (cell) => {
  const value = number(cell);
  return typeof value === "string" && value.startsWith("-") ? new BadCell("cannot be negative") : value;
};

export const ZERO_CELL = new BadCell("must be more than zero; leave it blank if it is not known");

export const positive: CellReader<Decimal> = (cell) => {
  const value = notNegative(cell);
  return value === "0" ? ZERO_CELL : value;
};

export const fraction: CellReader<Decimal> = (cell) => {
  const value = notNegative(cell.replace(/^([\d.]+) ?%$/, "$1e-2"));
  return typeof value === "string" && value !== "1" && !value.startsWith("0")
    ? new BadCell("must be a fraction from 0 to 1, or a percentage up to 100%")
    : value;
};

export const date: CellReader<CalendarDate> = (cell) =>
  isInputDate(cell)
    ? cell
    : new BadCell(
        /^\d{4,6}-\d\d-\d\d$/.test(cell) && !isInInputYears(cell)
          ? OUTSIDE_YEARS
          : "is not a date in the form 2026-03-04",
      );

export const flag: CellReader<boolean> = (cell) =>
  /^(true|yes|y|1|ja|wahr|oui|예)$/i.test(cell) ||
  (/^(false|no|n|0|nein|falsch|non|아니오)$/i.test(cell)
    ? false
    : new BadCell("must be true or false, yes or no, or blank"));

export const country: CellReader<string> = (cell) =>
  parseCountry(cell) ??
  countryByName(cell) ??
  new BadCell("is not a country that is known by this name; use its ISO code, such as KR");

const UNKNOWN_CURRENCY = new BadCell("is not a known currency; use its ISO code, such as KRW");

export const currency: CellReader<string> = (cell) =>
  parseCurrency(cell) ??
  currencyByName(cell) ??
  (parseCurrency(cell.toUpperCase())
    ? new BadCell(
        `is a minor unit of ${cell.toUpperCase()}, by its small last letter; give the figures in ${cell.toUpperCase()}`,
      )
    : UNKNOWN_CURRENCY);

/** A currency, or a pair of them. */
export const quotation: CellReader<Quotation> = (cell) => {
  const found = parseQuotation(cell);
  return found?.currency || (found?.base && found.quote) ? found : UNKNOWN_CURRENCY;
};

export const unit: CellReader<Units> = (cell) =>
  unitsOf(cell.replace(/^(10*)\.0{1,2}$/, "$1")) ??
  new BadCell("is not a unit that is known; write it as 1000, thousands or the like");

export const icbSubsector: CellReader<string> = (cell) =>
  /^(\d{4}|\d{8})(\.0$|\s+\D|$)/.exec(cell)?.[1] ??
  icbSubsectorByName(cell) ??
  new BadCell("is not the name of an ICB subsector, or its code of 8 digits (4 before 2019)");

export function code(pattern: RegExp, description: string): CellReader<string> {
  return (cell) => pattern.exec(cell.replace(/\.0$/, ""))?.[0] ?? new BadCell(`is not ${description}`);
}

export function oneOf<Choice extends string>(choices: readonly Choice[]): CellReader<Choice> {
  return (cell) =>
    choices.find((choice) => choice === cell) ??
    choices.find((choice) => fold(choice) === fold(cell)) ??
    new BadCell(`must be one of ${choices.join(", ")}`);
}

export function listOf<Choice extends string>(choices: readonly Choice[]): CellReader<Choice[]> {
  return (cell) => {
    const given = cell.split(/[;,|]/).map(fold).filter(Boolean);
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
export function isSpreadsheetRounded(cell: string): boolean {
  const match = /^\d\.(\d{2,})E\+(\d\d)$/.exec(cell);
  return match !== null && (match[1]?.length ?? 0) < Number(match[2]);
}
