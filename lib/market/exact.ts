import { Rational } from "./rational";

/** A rational number. Every comparison that decides an outcome is made on these, never on floats. */
export type Exact = Rational;

/** A number as plain decimal text, such as "0.15": the form in which numbers are stored and exchanged. */
export type Decimal = string;

export const ZERO: Exact = new Rational(0n);
export const ONE: Exact = new Rational(1n);

const PLAIN = /^(0|[1-9]\d*)(\.\d*[1-9])?$/;
const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d{1,2}))?$/i;

/** The one spelling of a number written with a decimal point or an exponent, or null for other text. */
export function parseDecimal(text: string): Decimal | null {
  if (PLAIN.test(text)) return text;
  const match = DECIMAL.exec(text);
  if (!match) return null;
  const [, sign, whole = "", fraction = "", exponent = "0"] = match;
  const shift = Number(exponent) - fraction.length;
  const digits = BigInt(whole + fraction) * 10n ** BigInt(Math.max(shift, 0));
  return spell(sign === "-" ? -digits : digits, Math.max(-shift, 0));
}

/** The same for a number that a person types, perhaps as the pages print it: "250,000", or "−1.5". */
export function parseTyped(written: string): Decimal | null {
  const text = written.trim().replace("−", "-");
  return parseDecimal(/^[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/.test(text) ? text.replaceAll(",", "") : text);
}

/** From 0 to 1, written as `0.15` or `15%`. Null for other text. */
export function parseFraction(written: string): Decimal | null {
  const text = written.trim();
  const number = parseDecimal(text.replace(/\s*%$/, ""));
  const value = number === null ? null : exact(number).div(text.endsWith("%") ? 100n : 1n);
  return value?.gte(ZERO) && value.lte(ONE) ? toDecimal(value) : null;
}

export function exact(value: Decimal | number): Exact {
  if (typeof value === "number") return new Rational(BigInt(value));
  if (value.length > SHORT) return parse(value);
  let known = SHORT_FIGURES.get(value);
  if (!known && SHORT_FIGURES.size >= 20_000) SHORT_FIGURES.clear();
  if (!known) SHORT_FIGURES.set(value, (known = parse(value)));
  return known;
}

/** Thresholds and floats are short, and are asked for again for every line. */
const SHORT = 6;
const SHORT_FIGURES = new Map<Decimal, Exact>();

function parse(value: Decimal): Exact {
  const point = value.indexOf(".");
  if (point < 0) return new Rational(BigInt(value));
  return new Rational(
    BigInt(value.slice(0, point) + value.slice(point + 1)),
    powerOfTen(value.length - point - 1),
  );
}

/** Rounds half away from zero and drops trailing zeros. */
export function toDecimal(value: Exact, places = 18): Decimal {
  if (value.d === 1n) return value.n.toString();
  const scaled = (2n * value.abs().n * powerOfTen(places) + value.d) / (2n * value.d);
  return spell(value.n < 0n ? -scaled : scaled, places);
}

/** Terms with one denominator are added first, because a common denominator is costly to find and few differ. */
export function sum(values: Iterable<Exact>): Exact {
  let [n, d] = [0n, 1n];
  let others: Map<bigint, bigint> | undefined;
  for (const value of values) {
    if (value.d === d) n += value.n;
    else if (n === 0n) [n, d] = [value.n, value.d];
    else (others ??= new Map()).set(value.d, (others.get(value.d) ?? 0n) + value.n);
  }
  let total = new Rational(n, d);
  for (const [denominator, numerator] of others ?? [])
    total = total.add(new Rational(numerator, denominator));
  return total;
}

/** `part ÷ whole`, or zero where there is no whole to share. */
export function share(part: Exact, whole: Exact): Exact {
  return whole.n === 0n ? ZERO : part.div(whole);
}

/** The same as `toDecimal(share(part, whole))`, for many parts of one whole. */
export function sharesOf(whole: Exact): (part: Exact) => Decimal {
  return (part) => toDecimal(share(part, whole));
}

export function larger(a: Exact, b: Exact): Exact {
  return a.gt(b) ? a : b;
}

export function smaller(a: Exact, b: Exact): Exact {
  return a.lt(b) ? a : b;
}

/** The decimal that a float was read from, provided that had no more than fifteen digits. */
export function fromFloat(value: number): Exact {
  return exact(parseDecimal(String(value)) ?? "0");
}

const POWERS: bigint[] = [];

function powerOfTen(exponent: number): bigint {
  return (POWERS[exponent] ??= 10n ** BigInt(exponent));
}

function spell(scaled: bigint, places: number): Decimal {
  const digits = (scaled < 0n ? -scaled : scaled).toString().padStart(places + 1, "0");
  const whole = digits.slice(0, digits.length - places);
  let end = digits.length;
  while (end > whole.length && digits[end - 1] === "0") end--;
  const fraction = digits.slice(whole.length, end);
  return `${scaled < 0n ? "-" : ""}${whole}${fraction ? `.${fraction}` : ""}`;
}

/** Each total through a term. They share one denominator, so that no step has to find one. */
export function runningTotals(values: readonly Exact[]): Exact[] {
  const multiples = new Map(values.map(({ d }) => [d, 0n]));
  const common = sum([...multiples.keys()].map((d) => new Rational(1n, d))).d;
  for (const d of multiples.keys()) multiples.set(d, common / d);
  let total = 0n;
  return values.map(({ n, d }) => new Rational((total += n * (multiples.get(d) as bigint)), common));
}
