import { isInInputYears, isInputDate, OUTSIDE_YEARS, type CalendarDate } from "../market/calendar-date";
import { parseCountry } from "../market/country";
import { countryByName } from "../market/country-names";
import { parseCurrency } from "../market/currency";
import { parseDecimal, type Decimal } from "../market/exact";
import { icbSubsectorByName } from "../market/icb-subsectors";

/** Why a cell could not be read. Returned rather than thrown, because a bad column has one for every row. */
export class BadCell {
  constructor(readonly cause: string) {}
}

/** Reads a cell that is not blank. */
export type CellReader<Value> = (cell: string) => Value | BadCell;

export const text: CellReader<string> = (cell) => {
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
    : text(cell.replace(/^'(?=\d)/, ""));

/** In the clean form. `values/numbers.ts` brings other notations to it. */
const number: CellReader<Decimal> = (cell) =>
  (cell.length <= 60 ? parseDecimal(cell) : null) ??
  new BadCell(
    /^[\d\s.,']+$/.test(cell)
      ? "write it with a decimal point and no thousands separators"
      : "is not a number",
  );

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

export const currency: CellReader<string> = (cell) =>
  parseCurrency(cell.toUpperCase() === "RMB" ? "CNY" : cell) ??
  new BadCell("is not a known currency; use its ISO code, such as KRW");

/** A pair is given as markets quote it: `USD/KRW` is won per dollar. */
export const currencyOrPair: CellReader<string> = (cell) => {
  const [, first = "", per, second = ""] =
    /^([A-Z]{3})(?:( per )|[/ _-]?)([A-Z]{3})(?:=X| Curncy)?$/i.exec(cell) ?? [];
  const pair = [parseCurrency(first), parseCurrency(second)];
  return pair.includes(null) ? currency(cell) : (per ? pair.reverse() : pair).join("/");
};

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
