import { parseCurrency } from "../../market/currency";
import { currencyByName } from "../../market/currency-names";

/** What a header, a cell or a note says of figures, as in "USD m", "千股" or "per 100". */
export interface Units {
  /** A power of ten by which they are multiplied. */
  scale?: number;
  /** A power of ten of shares, or of a currency, that each is for. */
  per?: number;
  /** They count lots, whose size is not given. */
  lots?: boolean;
  percent?: boolean;
  currency?: string;
  of?: "shares" | "money";
  /** The scales that they could have, where only a person can say. */
  oneOf?: readonly number[];
}

const MONEY = { of: "money" } as const;
const SHARES = { of: "shares" } as const;

/** Words in the Latin alphabet, in any case. Scales that stand together multiply, as in "lakh crore". */
const WORDS: readonly [string, Units][] = [
  ["hundreds?", { scale: 2 }],
  ["k|thousands?|thous|ths?|thsd|tsd|tausend|milliers|ribu|nghìn|ngàn", { scale: 3 }],
  ["lakhs?|lacs?", { scale: 5 }],
  ["m|mm|mn|mln|mil|mill|mio|millions?|millionen|millones|juta|triệu", { scale: 6 }],
  ["cr|crs|crores?", { scale: 7 }],
  ["b|bn|bln|bil|mrd|mds?|billions?|milliarden|milliards?|miliar|milyar|tỷ", { scale: 9 }],
  ["tn|trn|trillions?|triliun", { scale: 12 }],
  ["cents?|sen|paise|satang", { scale: -2, ...MONEY }],
  ["lots?|lô", { lots: true, ...SHARES }],
  ["pct|percent|percentage", { percent: true }],
  ["shares?|shs|shrs|stück|lembar|saham|cp", SHARES],
  ["rs|rupees?|dollars?|pesos?", MONEY],
  ["in|of|en|x|local|lcy|units?|board|round|nos?|actual|ones|latest|current|unadjusted", {}],
];

/** Signs, and scripts that put no space between words. */
const MARKS: readonly [string, Units][] = [
  ["%", { percent: true }],
  ["per share|/ ?(?:share|sh|股|株|주)", {}],
  ["十|십", { scale: 1 }],
  ["百|백", { scale: 2 }],
  ["千|仟|천|พัน", { scale: 3 }],
  ["万|萬|만", { scale: 4 }],
  ["ล้าน", { scale: 6 }],
  ["亿|億|억", { scale: 8 }],
  ["兆|조", { scale: 12 }],
  ["手", { scale: 2, ...SHARES }],
  ["張|张", { scale: 3, ...SHARES }],
  ["単元|交易單位", { lots: true, ...SHARES }],
  ["股|株|주|หุ้น", SHARES],
  ["人民币元?", { currency: "CNY", ...MONEY }],
  ["新[台臺]幣元?", { currency: "TWD", ...MONEY }],
  ["港[元币幣]|HK\\$", { currency: "HKD", ...MONEY }],
  ["美元|달러|US\\$", { currency: "USD", ...MONEY }],
  ["円", { currency: "JPY", ...MONEY }],
  ["원|₩", { currency: "KRW", ...MONEY }],
  ["บาท|฿", { currency: "THB", ...MONEY }],
  ["€", { currency: "EUR", ...MONEY }],
  ["£", { currency: "GBP", ...MONEY }],
  ["₹", { currency: "INR", ...MONEY }],
  ["元|¥|[A-Z]{0,2}\\$", MONEY],
  ["[单單単]位|단위|หน่วย", {}],
];

const WORD_TESTS = WORDS.map(([words, units]) => [new RegExp(`^(?:${words})$`, "i"), units] as const);
const MARK_TESTS = MARKS.map(([marks, units]) => [new RegExp(`^(?:${marks})`, "i"), units] as const);
const GAP = /^[\s,.:;_'’*×/()[\]-]+/;
const ROUND = /^(per |pro |\/ ?|每)?(1(?:[,.' ]?0)+|000(?:[,.']?000)*)(?:'?s\b)?(?![,.]?\d)/i;

/** Null unless the whole text is units. */
export function unitsOf(text: string): Units | null {
  if (text.length > 60) return null;
  let rest = text.normalize("NFKC").trim();
  let units: Units | null = null;
  while (rest !== "") {
    const [length, found] = firstUnit(rest) ?? [GAP.exec(rest)?.[0].length ?? 0, undefined];
    if (length === 0) return null;
    if (found) units = together(units ?? {}, found);
    rest = rest.slice(length);
  }
  return units;
}

export function together(a: Units, b: Units): Units {
  return { ...a, ...b, ...(a.scale && b.scale ? { scale: a.scale + b.scale } : {}) };
}

/** Whether a figure under these units is not what it says. */
export function rescales({ scale, per, lots, oneOf }: Units): boolean {
  return Boolean(scale || per || lots || oneOf);
}

function firstUnit(text: string): [length: number, units: Units] | null {
  const power = /^(?:10\^|1e\+?)(\d\d?)\b/i.exec(text);
  if (power) return [power[0].length, { scale: Number(power[1]) }];
  const [round, per, digits = ""] = ROUND.exec(text) ?? [];
  if (round) return [round.length, { [per ? "per" : "scale"]: digits.replace(/[^0]/g, "").length }];
  if (/^1(?![\dA-Za-z]|[,.]\d)/.test(text)) return [1, {}];
  for (const [test, units] of MARK_TESTS) {
    const [mark] = test.exec(text) ?? [];
    if (mark) return [mark.length, units];
  }
  const [word] = /^\p{sc=Latin}+/u.exec(text) ?? [];
  const units = word && wordUnits(word);
  return word && units ? [word.length, units] : null;
}

function wordUnits(word: string): Units | null {
  const known = WORD_TESTS.find(([test]) => test.test(word))?.[1];
  if (known) return known;
  const currency = word === "p" ? "GBX" : currencyIn(word);
  if (currency) return { currency, ...MONEY };
  const [, before, code = "", after] = /^([MKTk])?([A-Z]{3}|RM|Rp)(k|m|mn|bn)?$/.exec(word) ?? [];
  const scaled = currencyIn(code);
  const scale = before === "T" ? "k" : (before ?? after);
  return scaled && scale ? { ...wordUnits(scale), currency: scaled, ...MONEY } : null;
}

/** In small letters many codes are words, such as "all" and "top". */
function currencyIn(word: string): string | null {
  const isCode = /^[A-Z]{2}[A-Za-z]$|^(usd|eur|gbp|krw|jpy|hkd|cny|sgd|myr|thb|idr|vnd|inr|twd)$/.test(word);
  return (isCode ? parseCurrency(word) : null) ?? currencyByName(word, true);
}

const PLAIN_SCALE =
  /(?<![\d.] ?|\p{L})(?:thousands?|millions?|billions?|trillions?|lakhs?|crores?|mn|bn|lots)(?!\p{L})|['’]000(?:['’,]000)*|\bper 10[0,]*\b/giu;

/** A scale that is named in the middle of other words, as in "Millions of shares in issue". */
export function scaleWithin(text: string): Units {
  return unitsOf((text.match(PLAIN_SCALE) ?? []).join(" ")) ?? {};
}

/** The power of ten as a number for people, such as "1,000". */
export function timesOf(scale: number): string {
  return (10 ** Math.abs(scale)).toLocaleString("en-GB");
}
