import { parseCurrency } from "../../market/currency";
import { SYNONYMS } from "./synonyms";

/** What a header says of its figures, as in "Shares (m)" or "Price, USD". */
export interface Units {
  /** A power of ten. */
  scale?: number;
  percent?: boolean;
  currency?: string;
}

const SCALES: readonly [RegExp, number][] = [
  [/^(k|000s?|thousands?|tsd|천주?|천원|千股?)$/, 3],
  [/^(万股?|萬股?)$/, 4],
  [/^(m|mm|mn|mln|mio|millions?|000000|백만주?|백만원|百万|百萬)$/, 6],
  [/^(억원?|亿股?|億)$/, 8],
  [/^(b|bn|bln|mrd|billions?|십억원?)$/, 9],
];
const SIGNS: Readonly<Record<string, string>> = {
  "€": "EUR",
  "£": "GBP",
  "₩": "KRW",
  원: "KRW",
  us$: "USD",
  hk$: "HKD",
  pence: "GBX",
  p: "GBX",
};

/** Drops case, spacing and punctuation, so that "Free-Float*" is `free_float`. */
export function foldHeader(header: string): string {
  return header
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, "");
}

/** A header without the words at its end that give its units. */
export function parseHeader(header: string): { key: string; units: Units } {
  const words = header
    .normalize("NFKC")
    .replace(/(?<=\d)[,'](?=\d)/g, "")
    .replace(/[%€£₩]|(?:US|HK)?\$/g, " $& ")
    .split(/[\s()[\],_*'’.]+/)
    .filter(Boolean);
  const units: Units = words[0] === "%" && words[1]?.toLowerCase() !== "of" ? { percent: true } : {};
  while (words.length > 1) {
    const found = unitsIn(words.at(-1) ?? "");
    if (!found) break;
    Object.assign(units, found);
    words.pop();
  }
  return { key: foldHeader(words.join("")), units };
}

function unitsIn(word: string): Units | null {
  const lower = word.toLowerCase();
  if (/^(in|of|\$|주|股|local|lcy)$/.test(lower)) return {};
  if (/^(%|pct|percent|percentage)$/.test(lower)) return { percent: true };
  const scale = SCALES.find(([pattern]) => pattern.test(lower))?.[1];
  if (scale) return { scale, ...(word.endsWith("원") && { currency: "KRW" }) };
  const currency = Object.hasOwn(SIGNS, lower)
    ? SIGNS[lower]
    : /^[A-Z]{2}[A-Za-z]$|^(usd|eur|gbp|krw|jpy)$/.test(word)
      ? parseCurrency(word)
      : null;
  if (currency) return { currency };
  const [, before, code = "", after] = /^([MK])?([A-Z]{3})(m|mn|bn)?$/.exec(word) ?? [];
  const scaled = parseCurrency(code);
  return scaled ? { ...unitsIn(before ?? after ?? ""), currency: scaled } : null;
}

const names = new Map<string, string[]>();

/** A column's own name, and then its synonyms, folded. */
export function namesOf(column: string): string[] {
  const known = names.get(column) ?? [column, ...(SYNONYMS[column]?.split(", ") ?? [])].map(foldHeader);
  names.set(column, known);
  return known;
}
