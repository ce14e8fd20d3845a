import { countryByName } from "../../market/country-names";
import { parseCurrency } from "../../market/currency";
import { currencyByName } from "../../market/currency-names";
import { PUBLISHERS, wildcards } from "../publishers";
import { usualRate } from "./usual-rates";

/** What an exchange rate is of: so much `quote` for one `base`, or one `currency` against another that is not named. */
export interface Quotation {
  base?: string;
  quote?: string;
  currency?: string;
  /** The power of ten of the base, or of the one currency, that the rate is for. */
  per?: number;
  /** Set for such as `USD/KRW`, which dealers write one way round and some banks the other. */
  byConvention?: boolean;
}

/** Dealers give these in dollars, and all others per dollar. */
const IN_DOLLARS = ["EUR", "GBP", "AUD", "NZD"];
const SERIES = new Map(PUBLISHERS.flatMap(({ rateSeries = {} }) => Object.entries(rateSeries)));
const FORMS = PUBLISHERS.flatMap(({ rates = [] }) =>
  rates.map((form) => new RegExp(`^${wildcards([form]).replace(/\{(\w+)\}/g, "(?<$1>[A-Z]{3})")}$`, "i")),
);
const DOLLAR_MARKS = PUBLISHERS.flatMap(({ inDollars }) => (inDollars ? new RegExp(inDollars) : []));
const NUMBER = String.raw`(1(?:[,.]?0)*)`;

/** Null if the text names no currency. */
export function parseQuotation(cell: string): Quotation | null {
  if (cell.length > 100) return null;
  const text = cell
    .normalize("NFKC")
    .trim()
    .replace(/[ -]+(spot |exchange |fx |reference )*rate$/i, "");
  const [base, quote] = SERIES.get(text.split(/\s/).at(-1) ?? "")?.split("/") ?? [];
  return base
    ? { base, quote }
    : (inPublishersForm(text) ??
        inWords(text) ??
        asPair(text) ??
        inBrackets(text) ??
        markedInDollars(text) ??
        sideOf(text));
}

/** In a form that `parseQuotation` reads. */
export function writeQuotation({ base, quote, currency = "", per = 0, byConvention }: Quotation): string {
  const many = per > 0 ? `${10 ** per} ` : "";
  if (!base || !quote) return many + currency;
  return byConvention ? `${many}${base}/${quote}` : `${quote} per ${many}${base}`;
}

/** The currencies that a title names, by code or in up to three words. */
export function currenciesWithin(text: string): string[] {
  const words = text.split(/[^\p{L}\p{M}\p{Sc}]+/u).filter(Boolean);
  const phrases = words.flatMap((_, at) => [1, 2, 3].map((length) => words.slice(at, at + length).join(" ")));
  return [...new Set(phrases.flatMap((phrase) => currencyNamed(phrase) ?? []))];
}

function inPublishersForm(text: string): Quotation | null {
  for (const form of FORMS) {
    const named = Object.entries(form.exec(text)?.groups ?? {});
    if (named.length === 0 || !named.every(([, code]) => parseCurrency(code))) continue;
    const { market, base, quote } = Object.fromEntries(
      named.map(([part, code]) => [part, code.toUpperCase()]),
    );
    if (!market) return { base: base ?? "USD", quote };
    return IN_DOLLARS.includes(market) ? { base: market, quote: "USD" } : { base: "USD", quote: market };
  }
  return null;
}

/** "S$ per 100 units of Japanese yen", "A$1=USD", or with one side left to another column, "Units per EUR". */
function inWords(text: string): Quotation | null {
  const equated = text.split("=");
  const [quoted = "", based = "", more] =
    equated.length === 2
      ? equated.reverse()
      : text.replaceAll("_", " ").split(/ (?:per|pro|je|to one|for one) /i);
  const [quote, base] = [quoted, based].map((side) => {
    const [isOpen, many = "1"] =
      new RegExp(
        `^(?:${NUMBER} )?(?:(?:foreign )?currency )?units?(?: of (?:foreign )?currency)?$`,
        "i",
      ).exec(side) ?? [];
    return isOpen ? { currency: undefined, per: zerosIn(many) } : sideOf(side);
  });
  if (more !== undefined || !quote || !base || quote.per || !(quote.currency ?? base.currency)) return null;
  return { base: base.currency, quote: quote.currency, per: base.per };
}

function asPair(text: string): Quotation | null {
  const sides = /^([A-Za-z]{3})[ _.:-]?([A-Za-z]{3})$/.exec(text)?.slice(1) ?? text.split(/\/| to /i);
  const [first, second] = sides.length === 2 ? sides.map(sideOf) : [];
  if (!first || !second || first.currency === second.currency) return null;
  if (second.per || /^ ?1 /.test(sides[1] ?? ""))
    return { base: second.currency, quote: first.currency, per: second.per };
  return { base: first.currency, quote: second.currency, per: first.per, byConvention: !first.per };
}

/** "US dollar (USD per AUD)", or a description that ends in a code. */
function inBrackets(text: string): Quotation | null {
  const [, inside = ""] = /\(([^()]+)\)$/.exec(text) ?? [];
  return inWords(inside) ?? asPair(inside);
}

function markedInDollars(text: string): Quotation | null {
  const name = DOLLAR_MARKS.map((mark) => mark.exec(text)?.[1]).find(Boolean);
  const base = name && currencyByName(name);
  return base && base !== "USD" ? { base, quote: "USD" } : null;
}

const zerosIn = (digits: string): number => digits.replace(/[^0]/g, "").length;

/** One currency, by code or by name, perhaps with how many of it: "JPY100", "Japanese yen (100)". */
function sideOf(text: string): { currency: string; per: number } | null {
  let per = 0;
  const [name = "", ...remarks] = text
    .replace(new RegExp(String.raw`(?:per )?(?<![\d.,])${NUMBER}(?!\d)`, "gi"), (_, digits: string) => {
      per ||= zerosIn(digits);
      return " ";
    })
    .replace(/\b(units?( of)?|one)\b|\*/gi, " ")
    .split(/[()]/)
    .map((piece) => piece.trim());
  const currency = [name, ...remarks].map(currencyNamed).find(Boolean) ?? withCountry(name);
  return currency ? { currency, per } : null;
}

function currencyNamed(text: string): string | null {
  if (text === "") return null;
  const code = parseCurrency(text);
  // In small letters many codes are words, such as "all" and "top".
  return code && (/^[A-Z]{2}/.test(text) || usualRate(code)) ? code : currencyByName(text);
}

/** "Japan JPY", or "JPY - Japanese yen". */
function withCountry(text: string): string | null {
  const [, before = "", code = "", after = ""] = /^(.*?)\b([A-Z]{3})\b(.*)$/.exec(text) ?? [];
  const rest = `${before} ${after}`.replace(/[-:]/g, " ").trim();
  return parseCurrency(code) && (countryByName(rest) || currencyByName(rest) === code) ? code : null;
}
